import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/**
 * Stands between a client and the server at `target`, to play a network that goes silent. A connection that was open
 * during a freeze stays silent for good, as one to a machine that has vanished does.
 */
export async function startProxy(target: string) {
  const url = new URL(target);
  const address = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  let frozen = false;
  const track = (socket: Socket) => {
    sockets.add(socket);
    return socket.on("error", () => {}).on("close", () => sockets.delete(socket));
  };
  const server = createServer((client) => {
    track(client);
    if (!frozen) client.pipe(track(connect(address))).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: url.href,
    freeze() {
      frozen = true;
      for (const socket of sockets) socket.unpipe();
    },
    thaw() {
      frozen = false;
    },
    async dispose() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), "close");
    },
  };
}
