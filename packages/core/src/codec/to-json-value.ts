import type { JSONValue } from "ai";
import { isPlainJson } from "./is-plain-json.ts";

/** Base64 without `Buffer`, which not every runtime has. */
export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 0x2000) binary += String.fromCharCode(...bytes.subarray(at, at + 0x2000));
  return btoa(binary);
}

function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (original instanceof Uint8Array) return toBase64(original);
  if (original instanceof Error)
    return { name: original.name, message: original.message, code: Reflect.get(original, "code") };
  if (typeof value === "bigint") return String(value);
  if (value instanceof Set) return [...value];
  if (value instanceof Map)
    return [...value.keys()].every((k) => typeof k === "string") ? Object.fromEntries(value) : [...value];
  return value;
}

/**
 * `JSON.stringify` for models and HTTP clients. BigInt becomes a string, bytes base64, a Map an object, a Set an array,
 * and an error its name, message and code. Throws on a cycle.
 */
export function toJsonText(value: unknown): string {
  return JSON.stringify(value, isPlainJson(value, true) ? undefined : replace) ?? "null";
}

/** What a reader of `toJsonText(value)` would see. */
export function toJsonValue(value: unknown): JSONValue {
  return isPlainJson(value) ? (value as JSONValue) : JSON.parse(toJsonText(value));
}
