import { AgentCard, formatSSEEvent, SSE_HEADERS } from "@a2a-js/sdk";
import { LegacyJsonRpcTransportHandler } from "@a2a-js/sdk/compat/v0_3/server";
import {
  DefaultRequestHandler,
  InMemoryTaskStore,
  JsonRpcTransportHandler,
  ServerCallContext,
} from "@a2a-js/sdk/server";
import { connect } from "./client.fixture.ts";
import { listen } from "./http-server.fixture.ts";

async function* frames(events) {
  for await (const event of events) yield new TextEncoder().encode(formatSSEEvent(event));
}

/** The official SDK's own handler and transports on a loopback port. With 0.3, it has a card and methods of 0.3 alone. */
export async function serveOfficial(
  executor,
  { version = "1.0", streaming = true, tasks = new InMemoryTaskStore(), webhooks } = {},
) {
  const requests = [];
  const http = await listen(async (request) => {
    if (request.method === "GET") return Response.json(version === "1.0" ? card : legacyCard);
    const body = await request.json();
    requests.push({ ...body, headers: Object.fromEntries(request.headers) });
    const userName = request.headers.get("x-user");
    const user = userName ? { userName, isAuthenticated: true } : undefined;
    const answer = await transport.handle(body, new ServerCallContext({ requestedVersion: version, user }));
    if (!(Symbol.asyncIterator in answer)) return Response.json(answer);
    // The SDK stores a task only while its stream is read, so one copy is read to the end whatever the client does.
    const [sent, drained] = ReadableStream.from(frames(answer)).tee();
    Array.fromAsync(drained).catch(() => {});
    return new Response(sent, { headers: SSE_HEADERS });
  });
  const common = {
    name: "Official",
    description: "Built on the official SDK",
    version: "1",
    capabilities: { streaming, pushNotifications: webhooks !== undefined },
    defaultInputModes: ["text/plain"],
    defaultOutputModes: ["text/plain"],
    skills: [],
  };
  const card = {
    ...common,
    supportedInterfaces: [{ url: http.url, protocolBinding: "JSONRPC", protocolVersion: version }],
  };
  const legacyCard = { ...common, url: http.url, protocolVersion: "0.3.0", preferredTransport: "JSONRPC" };
  const handler = new DefaultRequestHandler(AgentCard.fromJSON(card), tasks, executor, undefined, webhooks);
  const transport =
    version === "1.0" ? new JsonRpcTransportHandler(handler) : new LegacyJsonRpcTransportHandler(handler);
  return { ...http, requests, connect: (how) => connect(http.url, { version, ...how }) };
}
