import { KeelsonError } from "../errors/keelson-error.ts";

const DEEPEST = 256;

/** Changes every string value inside arrays, plain objects, maps and sets. Returns `value` itself if none changed. */
export function mapStrings<T>(value: T, change: (text: string) => string): T {
  let changed = false;
  const visit = (item: unknown, depth: number): unknown => {
    if (typeof item === "string") {
      const result = change(item);
      changed ||= result !== item;
      return result;
    }
    if (typeof item !== "object" || item === null) return item;
    if (depth >= DEEPEST)
      throw new KeelsonError("GUARDRAIL_DATA_TOO_DEEP", `Guarded data is circular or over ${DEEPEST} levels deep.`);
    const inner = (child: unknown) => visit(child, depth + 1);
    if (Array.isArray(item)) return item.map(inner);
    if (item instanceof Set) return new Set([...item].map(inner));
    if (item instanceof Map) return new Map([...item].map(([key, child]) => [key, inner(child)]));
    if (![Object.prototype, null].includes(Object.getPrototypeOf(item))) return item;
    return Object.fromEntries(Object.entries(item).map(([key, child]) => [key, inner(child)]));
  };
  const result = visit(value, 0);
  return changed ? (result as T) : value;
}

export function stringsIn(value: unknown): string[] {
  const found: string[] = [];
  mapStrings(value, (text) => {
    found.push(text);
    return text;
  });
  return found;
}
