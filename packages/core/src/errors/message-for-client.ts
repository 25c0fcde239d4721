import { KeelsonError } from "./keelson-error.ts";
import { toError } from "./message-of.ts";

/**
 * What a remote caller may read of an error. A provider's message can quote keys and prompts, and a store's names its
 * host. With `showsOwnErrors`, what the application's own code threw is passed on.
 */
export function messageForClient(thrown: unknown, showsOwnErrors = false): string {
  const error = toError(thrown);
  const isProviders = error.name.startsWith("AI_") || "status" in error || "statusCode" in error;
  const isSafe = KeelsonError.is(error) ? !error.code.startsWith("STORAGE_") : showsOwnErrors && !isProviders;
  if (isSafe) return error.message;
  return `The call failed with ${KeelsonError.is(error) ? error.code : error.name}. The server's log has the cause.`;
}
