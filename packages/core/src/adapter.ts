// `@keelson/core/adapter`: what the author of a storage adapter, server or plugin needs, and an application does not.
export { callerContext } from "./app/caller-context.ts";
export { abortable, onAbort } from "./async/abortable.ts";
export type { Awaitable } from "./async/awaitable.ts";
export { sleep } from "./async/sleep.ts";
export { decode, encode } from "./codec/codec.ts";
export { toJsonText, toJsonValue } from "./codec/to-json-value.ts";
export { checkChoice } from "./errors/check-choice.ts";
export { checkInteger } from "./errors/check-number.ts";
export { messageForClient } from "./errors/message-for-client.ts";
export { messageOf, toError } from "./errors/message-of.ts";
export { ANONYMOUS } from "./memory/collections.ts";
export { toJsonSchema } from "./schema/json-schema.ts";
export { validate } from "./schema/validate.ts";
export * from "./storage/adapter-kit.ts";
export { captureVariable, toSafeLog } from "./telemetry/capture.ts";
export { inSpan, openSpan, type SpanSpec } from "./telemetry/in-span.ts";
export { enclosingSpan } from "./telemetry/span-scope.ts";
export type { ContentCapture, Telemetry } from "./telemetry/telemetry.ts";
