import { encode } from "./codec.ts";
import { isPlainJson } from "./is-plain-json.ts";
import { toJsonValue } from "./to-json-value.ts";

/** The value itself if the codec can keep it, and otherwise its JSON form. For results that must not be lost. */
export function toStorable(value: unknown): unknown {
  if (isPlainJson(value)) return value;
  try {
    encode(value);
    return value;
  } catch {
    return toJsonValue(value);
  }
}
