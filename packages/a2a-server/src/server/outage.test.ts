import { Memory } from "@keelson/core";
import { RedisMemoryAdapter } from "@keelson/redis-store";
import { canStartRedis, startRedis } from "@keelson/test-servers";
import { expect, it, onTestFinished } from "vitest";
import { scriptedAgent, serve } from "../app.fixture.ts";
import { answerOf } from "../client.fixture.ts";

it.skipIf(!canStartRedis)("a task outlasts an outage of its store that is longer than its lease", async () => {
  const redis = await startRedis();
  onTestFinished(() => redis.dispose());
  const gate = Promise.withResolvers();
  const { agent, model } = scriptedAgent(() => gate.promise, { memory: false });
  const start = (agent) =>
    serve(
      { agents: { agent }, memory: new Memory({ storage: new RedisMemoryAdapter({ url: redis.url }) }) },
      { leaseMs: 3000 },
    );
  const [worker, other] = [await start(agent), await start(scriptedAgent("Unused", { memory: false }).agent)];
  const { id } = await (await worker.connect()).start("Go");
  const remote = await other.connect();
  await expect.poll(async () => [await remote.stateOf(id), model.calls.length]).toEqual(["working", 1]);
  await redis.stop();
  await expect(remote.get(id)).rejects.toThrow("storage is unavailable");
  gate.resolve("Made it");
  await expect
    .poll(() => worker.logs.filter(({ message }) => message.includes("could not be renewed")).length)
    .toBeGreaterThan(3);
  await redis.start();
  await expect.poll(() => remote.stateOf(id)).toBe("completed");
  expect(answerOf(await remote.get(id))).toBe("Made it");
});
