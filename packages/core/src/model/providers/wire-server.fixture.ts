import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/**
 * A loopback server that plays a provider. `wire.fault(body)` names what the real service would refuse in a history,
 * and `wire.events(body)` gives the stream's events.
 */
export async function serveWire(wire) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await json(request);
    requests.push(body);
    const message = wire.fault(body);
    if (message) {
      const error = { type: "invalid_request_error", code: 400, status: "INVALID_ARGUMENT", message };
      return response
        .writeHead(400, { "content-type": "application/json" })
        .end(JSON.stringify({ type: "error", error }));
    }
    response.writeHead(200, { "content-type": "text/event-stream" });
    for (const event of wire.events(body)) response.write(`data: ${JSON.stringify(event)}\n\n`);
    response.end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  return { settings: { baseURL: `http://127.0.0.1:${server.address().port}`, apiKey: "test" }, requests };
}

export const callId = (body) => `call_${JSON.stringify(body).length}`;
