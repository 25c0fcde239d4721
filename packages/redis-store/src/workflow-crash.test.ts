import { workflowCrashSuite } from "@keelson/storage-suites";
import { deleteKeys, hasRedis, redisForTests, uniqueName } from "@keelson/test-servers";
import { beforeAll, describe, onTestFinished } from "vitest";
import { RedisMemoryAdapter } from "./index.ts";

describe.skipIf(!hasRedis)("on Redis", () => {
  let url: string;
  beforeAll(async () => {
    const server = await redisForTests();
    url = server.url;
    return () => server.dispose();
  });
  workflowCrashSuite({
    module: new URL("index.ts", import.meta.url).href,
    Adapter: RedisMemoryAdapter,
    createOptions() {
      const prefix = uniqueName();
      onTestFinished(() => deleteKeys(url, prefix));
      return { url, prefix };
    },
  });
});
