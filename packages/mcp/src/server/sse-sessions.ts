import { KeelsonError } from "@keelson/core";
import { onAbort } from "@keelson/core/adapter";
import { type JSONRPCMessage, parseJSONRPCMessage, type Server } from "@modelcontextprotocol/server";
import { SseTransport } from "./sse-transport.ts";

const MOST_SESSIONS = 1000;

function parseMessage(text: string): JSONRPCMessage {
  try {
    return parseJSONRPCMessage(JSON.parse(text));
  } catch (cause) {
    throw new KeelsonError("MCP_INPUT_INVALID", "The body must be one JSON-RPC message.", { cause });
  }
}

/** A session lasts as long as its stream, in the process that holds it, and belongs to the user who opened it. */
export class SseSessions {
  readonly #open = new Map<string, SseTransport>();

  async open(request: Request, server: Server, userId?: string): Promise<Response> {
    if (this.#open.size >= MOST_SESSIONS)
      return new Response(`${MOST_SESSIONS} SSE sessions are open. Use streamable HTTP, or try later.`, {
        status: 503,
      });
    const id = crypto.randomUUID();
    const transport = new SseTransport(userId, () => this.#open.delete(id));
    this.#open.set(id, transport);
    await server.connect(transport);
    onAbort(request.signal, () => void transport.close());
    // Relative, so that it holds behind a proxy that adds a prefix.
    transport.write(`event: endpoint\ndata: messages?sessionId=${id}`);
    return new Response(transport.body, {
      headers: { "content-type": "text/event-stream", "cache-control": "no-cache, no-transform" },
    });
  }

  post(request: Request, body: string, userId?: string): Response {
    const transport = this.#open.get(new URL(request.url).searchParams.get("sessionId") ?? "");
    if (!transport || transport.owner !== userId)
      throw new KeelsonError("MCP_SESSION_NOT_FOUND", "There is no such session. Connect again.");
    transport.onmessage?.(parseMessage(body));
    return new Response(null, { status: 202 });
  }

  async close(): Promise<void> {
    await Promise.all([...this.#open.values()].map((transport) => transport.close()));
  }
}
