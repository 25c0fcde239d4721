import { StreamProviderError } from "ai";
import { messageOf } from "../errors/message-of.ts";

const TRANSIENT = /overloaded|rate.?limit|server.?error|unavailable/i;

/** Providers report failures inside a 200 stream as plain objects. This gives them a message and a retry verdict. */
export function toStreamError(reported: unknown): Error {
  if (reported instanceof Error) return reported;
  const outer: Record<string, unknown> = Object(reported);
  const {
    type,
    code,
    status,
    statusCode = status ?? code,
    isRetryable,
    message,
  } = { ...outer, ...Object(outer.error) };
  const http = Number(statusCode) >= 400 && Number(statusCode) < 600 ? Number(statusCode) : undefined;
  const transient = http ? http === 408 || http === 429 || http >= 500 : TRANSIENT.test(`${type} ${code} ${message}`);
  return new StreamProviderError({
    message: typeof message === "string" ? message : messageOf(reported),
    type,
    code,
    statusCode: http,
    isRetryable: isRetryable ?? transient,
    data: reported,
  });
}
