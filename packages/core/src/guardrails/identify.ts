/** The object form of a guardrail or middleware, with an id for errors and spans even if it was given none. */
export function identify<Definition extends { id?: string; name?: string; handler?: unknown }>(
  given: Definition | NonNullable<Definition["handler"]>,
  fallbackId: string,
): Definition & { id: string } {
  const definition = (typeof given === "function" ? { name: given.name, handler: given } : given) as Definition;
  return { ...definition, id: definition.id || definition.name || fallbackId };
}
