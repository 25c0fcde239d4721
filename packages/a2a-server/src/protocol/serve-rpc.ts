import { LegacyJsonRpcTransportHandler } from "@a2a-js/sdk/compat/v0_3/server";
import { JsonRpcTransportHandler, ServerCallContext } from "@a2a-js/sdk/server";
import type { RouteCall } from "@keelson/core";
import { isObject, onAbort } from "@keelson/core/adapter";
import type { Desk } from "../tasks/desk.ts";
import { readCaller } from "./caller.ts";
import { eventStream } from "./event-stream.ts";
import { checkRequest, idOf, parseBody, versionOf } from "./read-request.ts";
import { RequestHandler } from "./request-handler.ts";
import { toProtocolError } from "./to-protocol-error.ts";

/** In 0.3 `final` marks a stream's last event, but the SDK sets it only for a task that has ended. */
function markFinal<Frame>(frame: Frame): Frame {
  const result = isObject(frame) ? frame.result : undefined;
  if (!isObject(result) || result.kind !== "status-update" || !isObject(result.status)) return frame;
  if (result.status.state === "input-required" || result.status.state === "auth-required") result.final = true;
  return frame;
}

/** Answers one JSON-RPC request. Every error of the protocol is an HTTP 200. */
export async function serveRpc(desk: Desk, call: RouteCall): Promise<Response> {
  const { request } = call;
  const text = await call.text();
  const legacy = versionOf(request) === "0.3";
  let body: unknown;
  const failure = (thrown: unknown) => {
    const error = toProtocolError(thrown, desk.logger);
    const mapped = legacy
      ? LegacyJsonRpcTransportHandler.mapToLegacyJSONRPCError(error)
      : JsonRpcTransportHandler.mapToJSONRPCError(error);
    return { jsonrpc: "2.0", id: idOf(body), error: mapped };
  };

  try {
    body = parseBody(request, text);
    const rpc = await checkRequest(request, body);
    const caller = await readCaller(call, body);
    const gone = new AbortController();
    onAbort(request.signal, () => gone.abort());
    const handler = new RequestHandler(desk, { caller, call, signal: gone.signal });
    const transport = legacy ? new LegacyJsonRpcTransportHandler(handler) : new JsonRpcTransportHandler(handler);
    const answer = await transport.handle({ ...rpc }, new ServerCallContext({ requestedVersion: caller.version }));
    const used = caller.extensions.filter((uri) => desk.served.options.extensions?.some((known) => known.uri === uri));
    const headers = used.length > 0 ? { [legacy ? "x-a2a-extensions" : "a2a-extensions"]: used.join(", ") } : {};
    if (!(Symbol.asyncIterator in answer)) return Response.json(answer, { headers });

    // A request that fails before its first event gets a plain error, not a stream.
    const source: AsyncGenerator<unknown> = answer;
    const first = await source.next();
    const frames = async function* () {
      try {
        if (!first.done) yield markFinal(first.value);
        for await (const frame of source) yield markFinal(frame);
      } catch (error) {
        yield failure(error);
      }
    };
    const prefix = desk.options.legacyRecordSeparator ? "\x1E" : "";
    return eventStream(frames(), { prefix, headers, onCancel: () => gone.abort() });
  } catch (error) {
    return Response.json(failure(error));
  }
}
