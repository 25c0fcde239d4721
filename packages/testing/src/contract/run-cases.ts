import assert from "node:assert/strict";
import type { RunFilter } from "@keelson/core";
import type { Test } from "./harness.ts";
import { hasFields, idsOf, range, rejectsWith, run } from "./samples.ts";

export function runCases(test: Test): void {
  test("a run starts at epoch 0, or held at epoch 1", async ({ runs }, { open, clock: { now } }) => {
    const fields = { status: "sleeping", owner: "ann", labels: { a: "1" }, wakeAt: now + 0.5, data: { n: 1 } } as const;
    const expected = { ...run("r", fields), epoch: 0, leaseUntil: undefined, createdAt: now, updatedAt: now };
    hasFields(await runs.create(run("r", fields)), expected);
    hasFields(await (await open()).runs.get("r"), expected);
    const held = { epoch: 1, leaseUntil: now + 50, owner: undefined, wakeAt: undefined, labels: {} };
    hasFields(await runs.create(run("held", { leaseMs: 50 })), held);
    hasFields(await runs.get("held"), held);
    assert.equal(await runs.get("other"), undefined);
  });

  test("a taken id is refused and the run stays as it was", async ({ runs }) => {
    const created = await runs.create(run("r", { labels: { a: "1" } }));
    await rejectsWith("RUN_EXISTS", runs.create(run("r", { labels: { a: "1" } })));
    await rejectsWith("RUN_EXISTS", runs.create(run("r", { labels: { b: "2" }, data: 2 })));
    assert.deepEqual(await runs.get("r"), created);
    assert.equal(await runs.count({ labels: { b: "2" } }), 0);
  });

  test("the journal keeps order and any path, and leaves the run alone", async ({ runs }, { clock }) => {
    const created = await runs.create(run("r", { leaseMs: 50 }));
    const odd = ["z", "a", "z", "", "\u0000\ud800", "p".repeat(5000)].map((path, value) => ({ path, value }));
    const many = range(9000).map((value) => ({ path: `each/${value}`, value }));
    clock.now += 5;
    for (const entries of [odd, [], many, [{ path: "last", value: undefined }]]) await runs.append("r", 1, entries);
    assert.deepEqual(await runs.journal("r"), [...odd, ...many, { path: "last", value: undefined }]);
    assert.deepEqual(await runs.journal("r", { after: 9005 }), [many.at(-1), { path: "last", value: undefined }]);
    assert.deepEqual(await runs.journal("r", { after: 9007 }), []);
    assert.deepEqual(await runs.get("r"), created);
    assert.deepEqual(await runs.journal("other"), []);
  });

  test("concurrent appends by the holder are all kept", async ({ runs }) => {
    await runs.create(run("r", { leaseMs: 50 }));
    await Promise.all(range(20).map((value) => runs.append("r", 1, [{ path: "p", value }])));
    assert.deepEqual(new Set((await runs.journal("r")).map(({ value }) => value)), new Set(range(20)));
  });

  test("due goes by the lease, or else the wake time, earliest first", async ({ runs }, { clock: { now } }) => {
    await runs.create(run("late", { status: "sleeping", wakeAt: now + 30 }));
    await runs.create(run("leased", { leaseMs: 20, wakeAt: now }));
    await runs.create(run("early", { status: "suspended", wakeAt: now + 10, workflowId: "v" }));
    await runs.create(run("waiting", { status: "suspended" }));
    await runs.create(run("foreign", { wakeAt: now, workflowId: "other" }));
    const due = async (after: number, limit = 9, workflowIds = ["w", "v", "w"]) =>
      idsOf(await runs.due({ workflowIds, until: now + after, limit }));
    assert.deepEqual(await due(9), []);
    assert.deepEqual(await due(20), ["early", "leased"]);
    assert.deepEqual(await due(Number.POSITIVE_INFINITY), ["early", "leased", "late"]);
    assert.deepEqual(await due(30, 1), ["early"]);
    assert.deepEqual(await due(30, 9, []), []);
    await runs.renew("leased", 1, 40);
    await runs.claim("early", { from: ["suspended"], leaseMs: 50 });
    assert.deepEqual(await due(50), ["late", "leased", "early"]);
    await runs.release("leased", 1, { status: "completed" });
    await runs.release("early", 1, { status: "sleeping", wakeAt: now + 1 });
    await runs.delete("late");
    assert.deepEqual(await due(50), ["early"]);
  });

  test("listings filter and page, newest first with ties by id", async ({ runs }, { clock }) => {
    const start = clock.now;
    await runs.create(run("b", { owner: "ann", labels: { x: "1", y: "2" }, leaseMs: 50 }));
    await runs.create(run("c", { owner: "bob", labels: { x: "1" }, status: "suspended" }));
    clock.now += 10;
    await runs.create(run("a", { owner: "ann", workflowId: "v", status: "error" }));
    await runs.release("b", 1, { status: "completed" });
    await runs.claim("c", { from: ["suspended"], leaseMs: 50 });
    const cases: [RunFilter, string][] = [
      [{}, "acb"],
      [{ workflowId: "w" }, "cb"],
      [{ owner: "ann" }, "ab"],
      [{ statuses: ["running"] }, "c"],
      [{ statuses: ["error", "completed", "suspended", "error"] }, "ab"],
      [{ statuses: [] }, ""],
      [{ labels: { x: "1" } }, "cb"],
      [{ labels: { x: "1", y: "2" } }, "b"],
      [{ labels: { x: "2" } }, ""],
      [{ labels: {} }, "acb"],
      [{ from: start + 10 }, "a"],
      [{ to: start }, "cb"],
      [{ owner: "ann", workflowId: "w", statuses: ["completed"], from: start, to: start }, "b"],
    ];
    for (const [filter, ids] of cases) {
      assert.equal(idsOf(await runs.list({ ...filter, limit: 9 })).join(""), ids, JSON.stringify(filter));
      assert.equal(idsOf(await runs.list({ ...filter, limit: 1, offset: 1 })).join(""), ids.slice(1, 2));
      assert.equal(await runs.count(filter), ids.length, JSON.stringify(filter));
    }
  });

  test("deleting takes the journal and the labels too", async ({ runs }) => {
    await runs.create(run("r", { leaseMs: 50, owner: "ann", labels: { a: "1" } }));
    await runs.append("r", 1, [{ path: "p", value: 1 }]);
    assert.equal(await runs.delete("r"), true);
    assert.equal(await runs.delete("r"), false);
    assert.equal(await runs.count({}), 0);
    await runs.create(run("r"));
    assert.deepEqual(await runs.journal("r"), []);
    assert.deepEqual([await runs.count({ labels: { a: "1" } }), await runs.count({ owner: "ann" })], [0, 0]);
  });
}
