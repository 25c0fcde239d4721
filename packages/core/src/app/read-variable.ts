/** An environment variable, on a runtime that has them. An empty one counts as unset. */
export function readVariable(name: string): string | undefined {
  return (globalThis as { process?: { env?: Record<string, string | undefined> } }).process?.env?.[name] || undefined;
}
