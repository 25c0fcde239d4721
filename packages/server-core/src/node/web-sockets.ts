import { type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { toJsonText } from "@keelson/core/adapter";
import type { WebSocket, WebSocketServer } from "ws";
import type { HttpApi } from "../http-api.ts";
import type { Peer } from "../routes/define-route.ts";
import type { Settings } from "../settings.ts";

const MAX_MESSAGE_BYTES = 64 * 1024;
/** A client that falls this far behind is dropped, so that it cannot fill the server's memory. */
const MAX_UNSENT_BYTES = 8 * 1024 * 1024;
const CLOSE_PATIENCE_MS = 1000;

/** A browser can send the console key as a subprotocol, which keeps it out of the URL and so out of proxies' logs. */
const KEY_PROTOCOL = /\bkeelson\.key\.([\w-]+)/;
const handleProtocols = (offered: Set<string>) => offered.has("keelson") && "keelson";

const isWebSocket = ({ headers }: IncomingMessage) => headers.upgrade?.toLowerCase() === "websocket";

function toRequest({ url = "/", headersDistinct }: IncomingMessage): Request {
  const headers = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  );
  const target = `http://${headersDistinct.host?.[0] ?? "unknown"}${url}`;
  const offered = KEY_PROTOCOL.exec(headersDistinct["sec-websocket-protocol"]?.join() ?? "")?.[1];
  const key =
    offered &&
    `${url.includes("?") ? "&" : "?"}key=${encodeURIComponent(Buffer.from(offered, "base64url").toString())}`;
  return new Request(target + (key ?? ""), { headers });
}

async function refuse(socket: Duplex, response: Response): Promise<void> {
  const body = await response.text();
  const headers = [...response.headers, ["content-length", Buffer.byteLength(body)], ["connection", "close"]];
  const head = [`HTTP/1.1 ${response.status} ${STATUS_CODES[response.status]}`, ...headers.map((h) => h.join(": "))];
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => socket.destroy());
}

function toPeer(socket: WebSocket, { heartbeatMs, stalledReaderMs }: Settings): Peer {
  let askedAt: number | undefined;
  const watch = setInterval(() => {
    askedAt ??= Date.now();
    if (Date.now() - askedAt >= stalledReaderMs) socket.terminate();
    else socket.ping();
  }, heartbeatMs);
  socket.on("pong", () => {
    askedAt = undefined;
  });
  socket.on("close", () => clearInterval(watch));
  // The library closes the socket after a client's bad frame, and an unheard error would end the process.
  socket.on("error", () => {});
  return {
    send(message) {
      if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
      else socket.send(toJsonText(message));
    },
    onMessage: (listener) => void socket.on("message", (data) => listener(String(data))),
    onClose: (listener) => void socket.on("close", listener),
  };
}

/** Serves the route table's WebSockets, under the same auth and limits. Returns the function that closes them. */
export function serveWebSockets(server: Server, api: HttpApi): () => void {
  let sockets: WebSocketServer | undefined;
  const upgrade = async (incoming: IncomingMessage, socket: Duplex, head: Buffer) => {
    const { WebSocketServer } = await import("ws");
    const outcome = await api.connect(toRequest(incoming), { remoteAddress: incoming.socket.remoteAddress });
    if (typeof outcome !== "function") return refuse(socket, outcome);
    if (api.site.work.closing) return socket.destroy();
    sockets ??= new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES, handleProtocols });
    sockets.handleUpgrade(incoming, socket, head, (opened) => outcome(toPeer(opened, api.site.settings)));
  };
  // Some HTTP clients offer an upgrade to h2c with each request, and expect an ordinary answer.
  Object.assign(server, { shouldUpgradeCallback: isWebSocket });
  server.on("upgrade", (incoming, socket, head) => {
    socket.on("error", () => {});
    upgrade(incoming, socket, head).catch(() => socket.destroy());
  });
  return () => {
    for (const client of sockets?.clients ?? []) {
      client.close(1001, "The server is shutting down.");
      setTimeout(() => client.terminate(), CLOSE_PATIENCE_MS).unref();
    }
  };
}
