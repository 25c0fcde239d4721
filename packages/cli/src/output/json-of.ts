import { inspect } from "node:util";
import { toJsonText } from "@keelson/core/adapter";

/** A value's JSON. What JSON cannot hold, such as a cycle, becomes text, and spoils only the field `depth` levels down. */
export function jsonOf(value: unknown, depth = 0): string {
  try {
    return toJsonText(value);
  } catch {
    if (depth === 0) return JSON.stringify(inspect(value));
    if (Array.isArray(value)) return `[${value.map((inner) => jsonOf(inner, depth - 1)).join(",")}]`;
    const fields = Object.entries(Object(value)).filter(([, inner]) => inner !== undefined);
    return `{${fields.map(([name, inner]) => `${JSON.stringify(name)}:${jsonOf(inner, depth - 1)}`).join(",")}}`;
  }
}
