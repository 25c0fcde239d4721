import { KeelsonError } from "@keelson/core";
import { messageOf } from "@keelson/core/adapter";
import { type Client, ProtocolError, SdkError, SdkErrorCode, SdkHttpError } from "@modelcontextprotocol/client";
import { STREAM_ENDED } from "./watchful-transport.ts";

/** `unsent` means that the server certainly did not act on the request. After `lost` it may have. */
export type Failure = "unsent" | "lost" | "timeout" | "refused";

export function classify(error: unknown, client: Client): Failure {
  if (error instanceof ProtocolError) return error.data === STREAM_ENDED ? "lost" : "refused";
  if (error instanceof SdkHttpError) {
    // The protocol's answer to an unknown session is 404, but many servers say 400.
    if (client.transport?.sessionId && [400, 404].includes(error.status)) return "unsent";
    return error.status >= 500 ? "lost" : "refused";
  }
  if (error instanceof SdkError) {
    if (error.code === SdkErrorCode.RequestTimeout) return "timeout";
    if (error.code === SdkErrorCode.NotConnected) return "unsent";
    return [SdkErrorCode.ConnectionClosed, SdkErrorCode.SendFailed].includes(error.code) ? "lost" : "refused";
  }
  const cause: unknown = error instanceof Error ? error.cause : undefined;
  return Reflect.get(Object(cause), "code") === "ECONNREFUSED" ? "unsent" : "lost";
}

export function explain(
  failure: Failure,
  cause: unknown,
  { server, what, timeout }: { server: string; what: string; timeout: number },
): KeelsonError {
  const subject = `MCP server "${server}"`;
  if (failure === "timeout")
    return new KeelsonError(
      "MCP_TIMEOUT",
      `${subject} did not answer ${what} in ${timeout} ms. It may still have run.`,
      { cause },
    );
  if (failure === "lost")
    return new KeelsonError(
      "MCP_CONNECTION_LOST",
      `${subject} was lost during ${what}, which may have run: ${messageOf(cause)}`,
      { cause },
    );
  return new KeelsonError("MCP_REQUEST_FAILED", `${subject} failed ${what}: ${messageOf(cause)}`, { cause });
}
