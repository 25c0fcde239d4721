import { toJsonText } from "@keelson/core/adapter";
import { describeFailure } from "../pipeline/describe-failure.ts";
import type { RequestExchange } from "../pipeline/request-exchange.ts";

const encoder = new TextEncoder();

export interface StreamFormat {
  headers: Record<string, string>;
  /** Text that readers ignore, sent to keep a silent connection open. */
  heartbeat?: string;
  /** The last text of a stream whose source has failed. With none, the connection is cut. */
  failure?(error: unknown): string;
}

/** `ended` aborts when the reader has gone. A source that waits for anything but its own call must then return. */
export type TextSource = (ended: AbortSignal) => AsyncIterable<string>;

/**
 * A response that takes the next piece from `source` only when the client has room for it, so a slow reader leaves
 * nothing queued in the server.
 */
export function streamResponse(exchange: RequestExchange, format: StreamFormat, source: TextSource): Response {
  const { heartbeatMs, stalledReaderMs } = exchange.site.settings;
  const ended = new AbortController();
  const sent = Promise.withResolvers<void>();
  const pieces = source(ended.signal)[Symbol.asyncIterator]();
  let controller: ReadableStreamDefaultController<Uint8Array>;
  let isPulling = false;
  let lastSentAt = Date.now();

  const send = (text: string) => {
    lastSentAt = Date.now();
    controller.enqueue(encoder.encode(text));
  };
  const end = () => {
    clearInterval(watch);
    ended.abort();
    sent.resolve();
    pieces.return?.().catch(() => {});
  };
  const leave = () => {
    end();
    exchange.clientLeft();
  };
  const cut = (reason: string) => {
    if (exchange.connection.destroy) exchange.connection.destroy();
    else controller.error(new Error(reason));
    leave();
  };
  const watch = setInterval(
    () => {
      const silence = Date.now() - lastSentAt;
      const isReaderWaiting = isPulling && controller.desiredSize === 0;
      if (exchange.request.signal.aborted) leave();
      else if (!isReaderWaiting && silence >= stalledReaderMs) cut("The client stopped reading.");
      else if (isReaderWaiting && format.heartbeat && silence >= heartbeatMs / 2) send(format.heartbeat);
    },
    Math.ceil(Math.min(heartbeatMs, stalledReaderMs) / 2),
  );
  const fail = (error: unknown) => {
    if (!format.failure) return cut("The stream failed.");
    if (describeFailure(error).masked) exchange.site.deps.logger.error("A stream failed.", { error });
    send(format.failure(error));
    controller.close();
    end();
  };
  const pull = async () => {
    isPulling = true;
    try {
      const { done, value } = await pieces.next();
      if (ended.signal.aborted) return;
      if (!done) return send(value);
      controller.close();
      end();
    } catch (error) {
      if (!ended.signal.aborted) fail(error);
    } finally {
      isPulling = false;
    }
  };
  const start = (given: typeof controller) => {
    controller = given;
  };

  exchange.bodySent = sent.promise;
  exchange.waitUntil(sent.promise);
  exchange.request.signal.addEventListener("abort", leave, { once: true, signal: ended.signal });
  const headers = { "cache-control": "no-cache, no-transform", "x-accel-buffering": "no", ...format.headers };
  return new Response(new ReadableStream({ start, pull, cancel: leave }, { highWaterMark: 0 }), { headers });
}

export function event(data: unknown, id?: string | number): string {
  return `${id === undefined ? "" : `id: ${id}\n`}data: ${toJsonText(data)}\n\n`;
}

export function errorPart(error: unknown): { type: "error"; error: string; code: string } {
  const { message, code } = describeFailure(error);
  return { type: "error", error: message, code };
}

export function eventStream(headers?: Record<string, string>): StreamFormat {
  return {
    headers: { "content-type": "text/event-stream", ...headers },
    heartbeat: ": heartbeat\n\n",
    failure: (error) => event(errorPart(error)),
  };
}
