// A subject that reports to its vendor, or listens on every interface, does neither here.
import { Server } from "node:net";

globalThis.fetch = () => Promise.resolve(new Response(null, { status: 503 }));

const listenAnywhere = Server.prototype.listen;
Server.prototype.listen = function listen(port, host, ...rest) {
  return listenAnywhere.call(this, port, host === "0.0.0.0" ? "127.0.0.1" : host, ...rest);
};
