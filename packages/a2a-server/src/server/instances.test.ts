import { fork } from "node:child_process";
import { once } from "node:events";
import { deleteKeys, dropSchema, hasRedis, postgresForTests, redisForTests, uniqueName } from "@keelson/test-servers";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { answerOf, connect, saidBy, stateOf, streamedText } from "../client.fixture.ts";
import { listen } from "../http-server.fixture.ts";

const STORES = [
  ["Redis", hasRedis, redisForTests, deleteKeys],
  ["Postgres", true, postgresForTests, dropSchema],
];

for (const [store, available, startServer, cleanUp] of STORES)
  describe.skipIf(!available)(`three processes on ${store}`, () => {
    const name = uniqueName();
    const notes = [];
    const count = (note) => notes.filter((one) => one === note).length;
    const cluster = { children: [] };

    async function startInstance() {
      const child = fork(
        new URL("instance.fixture.ts", import.meta.url),
        [JSON.stringify({ store, url: cluster.server.url, name })],
        { execArgv: [] },
      );
      cluster.children.push(child);
      child.on("message", ({ note }) => notes.push(note));
      const [{ port }] = await once(child, "message");
      const origin = `http://127.0.0.1:${port}`;
      return { child, talker: await connect(origin), clerk: await connect(origin, { agent: "clerk" }) };
    }

    beforeAll(async () => {
      cluster.server = await startServer();
      [cluster.a, cluster.b, cluster.c] = await Promise.all([1, 2, 3].map(startInstance));
    });

    afterAll(async () => {
      for (const child of cluster.children) child.kill("SIGKILL");
      await cleanUp(cluster.server.url, name);
      await cluster.server.dispose();
    });

    it("start on A, subscribe on B and cancel on C", async () => {
      const { a, b, c } = cluster;
      const stream = a.talker.stream("hang 1");
      const { id } = (await stream.next()).value.task;
      await expect.poll(async () => answerOf(await c.talker.get(id))).toBe("So far");
      const subscription = b.talker.subscribe(id);
      await subscription.next();
      const cancelled = await c.talker.cancel(id);
      for (const events of [stream, subscription])
        expect(stateOf((await Array.fromAsync(events)).at(-1))).toBe("canceled");
      await expect.poll(() => count("aborted hang 1")).toBe(1);
      for (const { talker } of [a, b, c]) expect(await talker.get(id)).toEqual(cancelled);
    });

    it("run a message once that reaches all three together", async () => {
      const { a, b, c } = cluster;
      const tasks = await Promise.all([a, b, c].map(({ talker }) => talker.send("once", { messageId: "m" })));
      expect(tasks.map(answerOf)).toEqual(["One two", "One two", "One two"]);
      expect([new Set(tasks.map(({ id }) => id)).size, count("model once")]).toEqual([1, 1]);
    });

    it("after kill -9 of A, finish its durable task, fail its other one, and send its notifications", async () => {
      const { a, b, c } = cluster;
      const pushed = [];
      const hook = await listen(async (request) => {
        if (a.child.signalCode === null) return new Response(null, { status: 503 });
        pushed.push(await request.json());
        return new Response();
      });
      a.child.send("get stuck");
      await expect.poll(() => count("stuck")).toBe(1);
      const plain = await a.talker.start("hang 2", {
        configuration: { taskPushNotificationConfig: { url: hook.url } },
      });
      const durable = await a.clerk.start("Charge me");
      await expect
        .poll(async () => [count("answering"), answerOf(await b.talker.get(plain.id))])
        .toEqual([1, "So far"]);
      const subscriptions = [b.talker.subscribe(plain.id), c.clerk.subscribe(durable.id)];
      await Promise.all(subscriptions.map((events) => events.next()));

      a.child.kill("SIGKILL");
      const [failed, finished] = await Promise.all(subscriptions.map((events) => Array.fromAsync(events)));
      expect([stateOf(failed.at(-1)), saidBy(failed.at(-1).statusUpdate)]).toEqual([
        "failed",
        expect.stringContaining("stopped before it was finished"),
      ]);
      expect([stateOf(finished.at(-1)), streamedText(finished)]).toEqual(["completed", "Charged once"]);
      expect([count("charged"), count("model hang 2")]).toEqual([1, 1]);
      await expect.poll(() => pushed.map(stateOf).filter(Boolean)).toEqual(["submitted", "working", "failed"]);
      for (const remote of [b.talker, b.clerk])
        expect((await remote.list({ status: "TASK_STATE_WORKING" })).tasks).toEqual([]);
    });

    it("ignore an instance that wakes after its task was given up", async () => {
      const { b, c } = cluster;
      const { id } = await b.talker.start("hang 3");
      await expect.poll(() => count("model hang 3")).toBe(1);
      b.child.kill("SIGSTOP");
      await expect.poll(() => c.talker.stateOf(id)).toBe("failed");
      const failed = await c.talker.get(id);
      b.child.kill("SIGCONT");
      await expect.poll(() => count("aborted hang 3")).toBe(1);
      expect(await b.talker.get(id)).toEqual(failed);
    });
  });
