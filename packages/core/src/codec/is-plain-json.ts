const MAX_DEPTH = 64;
const MAX_OBJECTS = 1_000_000;

/**
 * Whether `JSON.parse(JSON.stringify(value))` gives `value` back. It gives up, with `false`, on very deep or very large
 * graphs, which bounds the walk over cycles and heavily shared references. With `mayLack`, `undefined` passes too.
 */
export function isPlainJson(value: unknown, mayLack = false): boolean {
  let objects = 0;
  const check = (item: unknown, depth: number): boolean => {
    if (typeof item === "string" || typeof item === "boolean" || item === null) return true;
    if (typeof item === "number") return Number.isFinite(item) && !Object.is(item, -0);
    if (item === undefined) return mayLack;
    if (typeof item !== "object" || depth > MAX_DEPTH || ++objects > MAX_OBJECTS) return false;
    if (Array.isArray(item)) {
      for (const element of item) if (!check(element, depth + 1)) return false;
      return true;
    }
    if (Object.getPrototypeOf(item) !== Object.prototype) return false;
    for (const key in item) if (!check((item as Record<string, unknown>)[key], depth + 1)) return false;
    return true;
  };
  return check(value, 0);
}
