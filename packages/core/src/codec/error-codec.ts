import { KeelsonError } from "../errors/keelson-error.ts";
import { isPlainJson } from "./is-plain-json.ts";

interface StoredError {
  name: string;
  message: string;
  stack: string | undefined;
  keelson: boolean;
  fields: Record<string, unknown>;
  cause?: unknown;
}

const BUILT_IN = new Map<string, ErrorConstructor>(
  [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map((type) => [type.name, type]),
);

// HTTP clients hang the whole request on their errors, credentials included.
const TRANSPORT_FIELD = /^(config|options|request|response)$|headers$|^requestBody/i;

/** Keeps an error's name, message, stack, cause, and those of its own fields that are plain data. */
export function reduceError(error: Error): StoredError {
  const fields = Object.entries(error).filter(([key, value]) => !TRANSPORT_FIELD.test(key) && isPlainJson(value));
  const { name, message, stack, cause } = error;
  const stored = { name, message, stack, keelson: error instanceof KeelsonError, fields: Object.fromEntries(fields) };
  return cause !== error && (cause instanceof Error || isPlainJson(cause)) ? { ...stored, cause } : stored;
}

/** Built-in errors and `KeelsonError` get their class back; any other becomes an `Error` with the same `name`. */
export function reviveError({ name, message, stack, keelson, fields, cause }: StoredError): Error {
  const options = cause === undefined ? undefined : { cause };
  const error = keelson ? new KeelsonError("", "", options) : new (BUILT_IN.get(name) ?? Error)(message, options);
  for (const [key, value] of Object.entries({ name, message, stack })) {
    Object.defineProperty(error, key, { value, writable: true, configurable: true });
  }
  return Object.defineProperties(error, Object.getOwnPropertyDescriptors(fields));
}
