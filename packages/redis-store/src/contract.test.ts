import { canStartRedis, deleteKeys, hasRedis, redisForTests, uniqueName } from "@keelson/test-servers";
import { storageContract } from "@keelson/testing/contract";
import { beforeAll, describe, it } from "vitest";
import { startCluster } from "./cluster.fixture.ts";
import { RedisMemoryAdapter } from "./index.ts";

// No poll comes in time, so these tests pass only if notices do.
const settings = { pollIntervalMs: 3_600_000, timeoutMs: 60_000 };

describe.skipIf(!hasRedis)("on one server", () => {
  let url: string;
  beforeAll(async () => {
    const server = await redisForTests();
    url = server.url;
    return () => server.dispose();
  });
  const createDatabase = () => {
    const prefix = uniqueName();
    return { open: () => new RedisMemoryAdapter({ url, prefix, ...settings }), drop: () => deleteKeys(url, prefix) };
  };
  storageContract({ describe, it, createDatabase });
});

describe.skipIf(!canStartRedis)("on a cluster, through the user's client", () => {
  let cluster: Awaited<ReturnType<typeof startCluster>>;
  beforeAll(async () => {
    cluster = await startCluster();
    return cluster.dispose;
  });
  const createDatabase = () => {
    const prefix = uniqueName();
    return { open: () => new RedisMemoryAdapter({ client: cluster.client, prefix, ...settings }) };
  };
  storageContract({ describe, it, createDatabase });
});
