import { freePort, startRedis } from "@keelson/test-servers";
import { createClient, createCluster } from "redis";
import { vi } from "vitest";

/** A real cluster of two primaries, each with half of the slots. */
export async function startCluster() {
  const nodes = [];
  for (const slots of [
    ["0", "8191"],
    ["8192", "16383"],
  ]) {
    const busPort = String(await freePort());
    const server = await startRedis("--cluster-enabled", "yes", "--cluster-port", busPort);
    const admin = await createClient({ url: server.url }).connect();
    await admin.sendCommand(["CLUSTER", "ADDSLOTSRANGE", ...slots]);
    nodes.push({ server, admin, busPort });
  }
  const [first, second] = nodes;
  await first.admin.sendCommand(["CLUSTER", "MEET", "127.0.0.1", String(second.server.port), second.busPort]);
  for (const { admin } of nodes) {
    await vi.waitUntil(async () => (await admin.clusterInfo()).includes("cluster_state:ok"), { timeout: 60_000 });
    admin.destroy();
  }
  const { url } = first.server;
  const client = await createCluster({ rootNodes: [{ url }], defaults: { password: new URL(url).password } }).connect();
  return {
    client,
    async dispose() {
      client.destroy();
      await Promise.all(nodes.map(({ server }) => server.dispose()));
    },
  };
}
