import { KeelsonError } from "@keelson/core";
import { messageOf } from "@keelson/core/adapter";

const USUAL_PORTS = [...new Set([3141, 4310, 1337, 4242, ...Array.from({ length: 101 }, (_, step) => 4300 + step)])];

/** Listens on `port`, or with none on the first usual port that is free. It binds to find out, so there is no race. */
export async function onFreePort<Server>(
  { port, hostname }: { port: number | undefined; hostname: string },
  listen: (port: number) => Promise<Server>,
): Promise<Server> {
  for (const candidate of port === undefined ? USUAL_PORTS : [port]) {
    try {
      return await listen(candidate);
    } catch (cause) {
      const { code, syscall } = cause as NodeJS.ErrnoException;
      if (code === "EADDRINUSE") continue;
      if (!syscall) throw cause;
      const message = `The server cannot listen on ${hostname}, port ${candidate}: ${messageOf(cause)}.`;
      throw new KeelsonError("LISTEN_FAILED", message, { cause });
    }
  }
  const taken = port === undefined ? "Every default port is" : `Port ${port} is`;
  throw new KeelsonError(
    "PORT_IN_USE",
    `${taken} in use on ${hostname}. Stop what listens there, or set another port.`,
  );
}
