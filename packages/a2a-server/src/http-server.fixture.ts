import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { onTestFinished } from "vitest";

/** Serves a Web handler on a loopback port, until the test ends. */
export async function listen(handle: (request: Request) => Response | Promise<Response>, host = "127.0.0.1") {
  const server = createServer(async (incoming, outgoing) => {
    const gone = new AbortController();
    outgoing.on("close", () => gone.abort());
    const body = incoming.method === "GET" ? undefined : Buffer.concat(await incoming.toArray());
    const init = { method: incoming.method, headers: incoming.headers, body, signal: gone.signal };
    const response = await handle(new Request(`http://${incoming.headers.host}${incoming.url}`, init));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    await pipeline(response.body ? Readable.fromWeb(response.body) : [], outgoing).catch(() => {});
  });
  await once(server.listen(0, host), "listening");
  const { port } = server.address();
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(close);
  return { port, url: `http://${host}:${port}`, close, server };
}
