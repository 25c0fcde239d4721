import assert from "node:assert/strict";
import type { EventStore } from "@keelson/core";
import type { Test } from "./harness.ts";
import { HOUR, range } from "./samples.ts";

function follow(events: EventStore, log: string, after?: number) {
  const controller = new AbortController();
  const iterator = events.follow(log, { after, signal: controller.signal })[Symbol.asyncIterator]();
  const take = async (count: number) => {
    const taken: unknown[] = [];
    while (taken.length < count) taken.push((await iterator.next()).value);
    return taken;
  };
  return { controller, iterator, take };
}

export function followCases(test: Test): void {
  test("a follower gets the stored events, then another instance's", async ({ events }, { open }) => {
    await events.append("log", ["a", "b"]);
    const { take } = follow(events, "log", 1);
    assert.deepEqual(await take(1), [{ seq: 2, data: "b" }]);
    const next = take(1);
    await (await open()).events.append("log", ["c"]);
    assert.deepEqual(await next, [{ seq: 3, data: "c" }]);
  });

  test("followers of a log that does not exist yet see no gap or repeat", async (storage, { open }) => {
    const other = await open();
    const seen = [storage, storage, other].map(({ events }) => follow(events, "log").take(660));
    await Promise.all(
      [storage, other].map(async ({ events }) => {
        for (const n of range(30)) await events.append("log", [n]);
        await events.append("log", range(300));
      }),
    );
    const stored = await storage.events.read("log");
    assert.deepEqual(await Promise.all(seen), [stored, stored, stored]);
  });

  test("a follower that pauses misses nothing", async ({ events }, { open }) => {
    const other = (await open()).events;
    await other.append("log", [0]);
    const { take } = follow(events, "log");
    await take(1);
    for (const _ of range(3)) await other.append("log", range(400));
    assert.deepEqual(await take(1200), await other.read("log", { after: 1 }));
  });

  test("a follower goes on when its log is deleted or expires, and starts again", async ({ events }, scene) => {
    const other = (await scene.open()).events;
    await other.append("log", ["a", "b"]);
    const { take } = follow(events, "log");
    await take(2);
    await other.delete("log");
    await other.append("log", ["c", "d", "e"], { ttlMs: HOUR });
    assert.deepEqual(await take(3), await other.read("log"));
    const next = take(1);
    scene.clock.now += HOUR;
    await other.append("log", ["f"]);
    assert.deepEqual(await next, [{ seq: 1, data: "f" }]);
  });

  test("aborting ends one follower without an error, and leaves the others", async ({ events }) => {
    await events.append("log", ["a", "b"]);
    const [waiting, reading, unstarted, staying] = [
      follow(events, "log", 2),
      follow(events, "log"),
      follow(events, "log"),
      follow(events, "log", 2),
    ];
    const [ended, next] = [waiting.iterator.next(), staying.take(1)];
    await reading.take(1);
    for (const { controller } of [waiting, reading, unstarted]) controller.abort();
    for (const result of [ended, reading.iterator.next(), unstarted.iterator.next()]) assert.ok((await result).done);
    await events.append("log", ["c"]);
    assert.deepEqual(await next, [{ seq: 3, data: "c" }]);
  });

  test("closing ends every follower, and closing again does nothing", async (storage) => {
    await storage.events.append("log", ["a"]);
    const results = [follow(storage.events, "log", 1), follow(storage.events, "new")].map(({ iterator }) =>
      iterator.next(),
    );
    await storage.events.last("log");
    await storage.close();
    await storage.close();
    for (const result of results) assert.ok((await result).done);
  });
}
