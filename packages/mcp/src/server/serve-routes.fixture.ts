import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const STATUSES = [
  [/NOT_FOUND$/, 404],
  [/INVALID$/, 400],
  [/./, 500],
];

async function answer(routes, request, body, baseUrl) {
  const id = request.headers.get("authorization")?.replace("Bearer ", "");
  for (const route of routes) {
    const match = route.method === request.method && new URLPattern({ pathname: route.path }).exec(request.url);
    if (!match) continue;
    try {
      return await route.handle({
        request,
        params: match.pathname.groups,
        user: id && { id },
        baseUrl,
        text: async () => body,
      });
    } catch (error) {
      return Response.json(
        { success: false, error: error.message },
        { status: STATUSES.find(([code]) => code.test(error.code))[1] },
      );
    }
  }
  return new Response(null, { status: 404 });
}

/** Serves an app's plugin routes on a real socket until the test ends. The bearer token is taken as the user's id. */
export async function serveRoutes(app) {
  const server = createServer(async (incoming, outgoing) => {
    const gone = new AbortController();
    outgoing.on("close", () => gone.abort());
    const request = new Request(baseUrl + incoming.url, {
      method: incoming.method,
      headers: incoming.headers,
      signal: gone.signal,
    });
    const response = await answer(app.deps.routes, request, await text(incoming), baseUrl);
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).flushHeaders();
    for await (const chunk of response.body ?? []) outgoing.write(chunk);
    outgoing.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(async () => {
    await app.shutdown();
    server.close().closeAllConnections();
  });
  return baseUrl;
}
