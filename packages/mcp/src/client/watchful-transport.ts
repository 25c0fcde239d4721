import { isJSONRPCRequest, ProtocolErrorCode, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";

/** The `data` of the error below. No server can send it, so it cannot be mistaken for a server's own error. */
export const STREAM_ENDED = Symbol("stream ended");

/** Fails a tool call as soon as its stream ends with no answer. The SDK's own transport waits out the timeout. */
export class WatchfulTransport extends StreamableHTTPClientTransport {
  override send(...[message, options]: Parameters<StreamableHTTPClientTransport["send"]>): Promise<void> {
    if (!isJSONRPCRequest(message) || message.method !== "tools/call") return super.send(message, options);
    const error = { code: ProtocolErrorCode.InternalError, message: "The stream ended early.", data: STREAM_ENDED };
    // The client drops this second answer if the real one has come.
    const onRequestStreamEnd = () => this.onmessage?.({ jsonrpc: "2.0", id: message.id, error });
    return super.send(message, { ...options, onRequestStreamEnd });
  }
}
