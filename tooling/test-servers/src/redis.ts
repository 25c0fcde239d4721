import { spawn } from "node:child_process";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "redis";
import { freePort } from "./free-port.ts";
import { type SharedServer, TestServer } from "./test-server.ts";

const PASSWORD = "redis-test-password";

/** Starts `redis-server` with a password and an append-only file. `args` add to those settings or override them. */
export async function startRedis(...args: string[]): Promise<TestServer> {
  const folder = await mkdtemp(join(tmpdir(), "keelson-redis-"));
  const port = await freePort();
  const address = ["--bind", "127.0.0.1", "--port", String(port), "--requirepass", PASSWORD];
  const persistence = ["--dir", folder, "--save", "", "--appendonly", "yes", "--appendfsync", "no"];
  return new TestServer({
    url: `redis://:${PASSWORD}@127.0.0.1:${port}`,
    folder,
    spawn: () => spawn("redis-server", [...address, ...persistence, ...args]),
    ready: /ready to accept connections/i,
    stopSignal: "SIGTERM",
  }).start();
}

/** The server in `REDIS_URL`, or else a new one. */
export async function redisForTests(): Promise<SharedServer> {
  const url = process.env.REDIS_URL;
  return url ? { url, dispose: async () => {} } : startRedis();
}

/** Deletes every key that starts with `prefix`. */
export async function deleteKeys(url: string, prefix: string): Promise<void> {
  const client = await createClient({ url, socket: { reconnectStrategy: false } }).connect();
  try {
    for await (const keys of client.scanIterator({ MATCH: `${prefix.replace(/[*?[\]\\]/g, "\\$&")}*`, COUNT: 1000 })) {
      if (keys.length > 0) await client.unlink(keys);
    }
  } finally {
    client.destroy();
  }
}
