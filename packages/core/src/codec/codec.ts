import { DevalueError, parse, stringify } from "devalue";
import { KeelsonError } from "../errors/keelson-error.ts";
import { reduceError, reviveError } from "./error-codec.ts";
import { isPlainJson } from "./is-plain-json.ts";

/** Marks devalue's format. No JSON text starts with it. */
const RICH = "~";
const MAX_NESTING = 256;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Node's `Buffer`, on the runtimes that have it. */
const nodeBuffer = ():
  | { isBuffer(value: unknown): value is Uint8Array; from(bytes: ArrayBuffer): Uint8Array }
  | undefined => Reflect.get(globalThis, "Buffer");

const reducers = {
  Error: (value: unknown) => value instanceof Error && reduceError(value),
  // devalue refuses this key, which any parsed JSON can hold.
  Entries: (value: unknown) => isObject(value) && Object.hasOwn(value, "__proto__") && Object.entries(value),
  Buffer: (value: unknown) => nodeBuffer()?.isBuffer(value) && new Uint8Array(value).buffer,
  // Bytes can be a view of a larger buffer, whose rest must not be stored with them.
  Bytes: (value: unknown) =>
    value instanceof Uint8Array && value.byteLength !== value.buffer.byteLength && new Uint8Array(value).buffer,
};
const revivers = {
  Error: reviveError,
  Entries: (entries: [string, unknown][]) => Object.fromEntries(entries),
  Buffer: (buffer: ArrayBuffer) => nodeBuffer()?.from(buffer) ?? new Uint8Array(buffer),
  Bytes: (buffer: ArrayBuffer) => new Uint8Array(buffer),
};

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function nestsTooDeeply(value: unknown, depth = 1, seen = new Set<object>()): boolean {
  if (!isObject(value) || seen.has(value) || ArrayBuffer.isView(value)) return false;
  if (depth > MAX_NESTING) return true;
  seen.add(value);
  let children: unknown[];
  if (value instanceof Map) children = [...value.keys(), ...value.values()];
  else if (value instanceof Set) children = [...value];
  else children = value instanceof Error ? [value.cause] : Object.values(value);
  return children.some((child) => nestsTooDeeply(child, depth + 1, seen));
}

function describe(value: unknown): string {
  return isObject(value) ? `an instance of ${value.constructor?.name ?? "a class"}` : `a ${typeof value}`;
}

/**
 * Turns a value into well-formed text with no U+0000, which any database can hold. Plain data is stored as JSON.
 * Throws `VALUE_NOT_STORABLE` with the path of what it cannot keep; `name` is the first step of that path.
 */
export function encode(value: unknown, name = "value"): string {
  if (isPlainJson(value)) return JSON.stringify(value);
  if (nestsTooDeeply(value)) {
    throw new KeelsonError("VALUE_NOT_STORABLE", `${name} nests more than ${MAX_NESTING} levels deep. Flatten it.`);
  }
  try {
    return RICH + stringify(value, reducers).replace(LONE_SURROGATE, (unit) => JSON.stringify(unit).slice(1, -1));
  } catch (cause) {
    if (!(cause instanceof DevalueError)) throw cause;
    const advice = "Use plain objects, arrays, primitives, Date, Map, Set, RegExp, URL, bytes or errors.";
    throw new KeelsonError("VALUE_NOT_STORABLE", `${name}${cause.path} is ${describe(cause.value)}. ${advice}`, {
      cause,
    });
  }
}

/** The inverse of `encode`. */
export function decode<T = unknown>(text: string): T {
  return text.startsWith(RICH) ? parse(text.slice(1), revivers) : JSON.parse(text);
}
