import assert from "node:assert/strict";
import type { Test } from "./harness.ts";
import { HOUR, range } from "./samples.ts";

export function eventCases(test: Test): void {
  test("each log counts from 1 and is read from any point", async ({ events }, { open }) => {
    assert.deepEqual([await events.last("log"), await events.read("log"), await events.append("log", [])], [0, [], 0]);
    assert.equal(await events.append("log", ["a", "b"]), 2);
    assert.equal(await events.append("other", ["x"]), 1);
    assert.equal(await events.append("log", ["c"]), 3);
    assert.equal(await events.append("log", []), 3);
    const all = ["a", "b", "c"].map((data, at) => ({ seq: at + 1, data }));
    assert.deepEqual(await (await open()).events.read("log"), all);
    assert.deepEqual(await events.read("log", { after: 1 }), all.slice(1));
    assert.deepEqual(await events.read("log", { after: 1, limit: 1 }), all.slice(1, 2));
    assert.deepEqual(await events.read("log", { limit: 0 }), []);
    assert.deepEqual(await events.read("log", { after: 9 }), []);
    assert.equal(await events.last("log"), 3);
  });

  test("concurrent appends leave no gap and keep each batch together", async (storage, { open }) => {
    const other = await open();
    const lasts = await Promise.all(range(20).map((n) => (n % 2 ? storage : other).events.append("log", [n, n])));
    const stored = await storage.events.read("log");
    assert.deepEqual(
      stored.map(({ seq }) => seq - 1),
      range(40),
    );
    for (const [n, last] of lasts.entries()) assert.deepEqual([stored[last - 2]?.data, stored[last - 1]?.data], [n, n]);
  });

  test("a batch may hold thousands of events", async ({ events }) => {
    assert.equal(await events.append("log", range(9000)), 9000);
    assert.deepEqual(
      (await events.read("log")).map(({ data }) => data),
      range(9000),
    );
  });

  test("a log expires as a whole, at the last time that was set", async ({ events }, { clock }) => {
    await events.append("log", ["a"], { ttlMs: HOUR });
    await events.append("renewed", ["a"], { ttlMs: HOUR });
    clock.now += HOUR - 1;
    await events.append("log", ["b"]);
    await events.append("renewed", [], { ttlMs: HOUR });
    assert.equal(await events.last("log"), 2);
    clock.now += 1;
    assert.deepEqual([await events.last("log"), await events.read("log")], [0, []]);
    assert.equal(await events.last("renewed"), 1);
  });

  test("an expired log starts again, without its owner or its expiry", async ({ events }, { clock }) => {
    await events.append("log", ["a", "b"], { ttlMs: HOUR, owner: "ann" });
    clock.now += HOUR;
    assert.equal(await events.append("log", ["c"]), 1);
    clock.now += 9 * HOUR;
    await events.deleteByOwner("ann");
    assert.deepEqual(await events.read("log"), [{ seq: 1, data: "c" }]);
  });

  test("logs are deleted by name, or by the owner who started them", async ({ events }) => {
    await events.append("ann's", [1], { owner: "ann" });
    await events.append("ann's", [2], { owner: "bob" });
    await events.append("bob's", [1], { owner: "bob" });
    await events.append("reused", [1], { owner: "bob" });
    await events.delete("reused");
    await events.delete("unknown");
    assert.equal(await events.append("reused", [1]), 1);
    const lasts = () => Promise.all(["ann's", "bob's", "reused"].map((log) => events.last(log)));
    await events.deleteByOwner("bob");
    assert.deepEqual(await lasts(), [2, 0, 1]);
    await events.deleteByOwner("ann");
    assert.deepEqual(await lasts(), [0, 0, 1]);
  });
}
