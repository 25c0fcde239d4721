import assert from "node:assert/strict";
import type { ClaimRequest, RunStore } from "@keelson/core";
import type { Test } from "./harness.ts";
import { hasFields, range, rejectsWith, run } from "./samples.ts";

const takeOver: ClaimRequest = { from: ["running"], leaseMs: 100 };

async function assertFenced(runs: RunStore, epoch: number): Promise<void> {
  const before = [await runs.get("r"), await runs.journal("r")];
  await rejectsWith("LEASE_LOST", runs.renew("r", epoch, 999));
  await rejectsWith("LEASE_LOST", runs.append("r", epoch, [{ path: "late", value: 1 }]));
  await rejectsWith("LEASE_LOST", runs.append("r", epoch, []));
  await rejectsWith("LEASE_LOST", runs.release("r", epoch, { status: "error", data: "late" }));
  assert.deepEqual([await runs.get("r"), await runs.journal("r")], before);
}

export function leaseCases(test: Test): void {
  test("a claim starts a lease, raises the epoch and clears the wake time", async ({ runs }, { clock }) => {
    await runs.create(run("r", { status: "sleeping", wakeAt: clock.now + 999, data: "kept" }));
    clock.now += 5;
    const outcome = await runs.claim("r", { from: ["suspended", "sleeping"], leaseMs: 100, ifEpoch: 0 });
    const stored = await runs.get("r");
    assert.deepEqual(outcome, { kind: "claimed", run: stored });
    hasFields(stored, { status: "running", epoch: 1, leaseUntil: clock.now + 100, wakeAt: undefined, data: "kept" });
    hasFields(stored, { updatedAt: clock.now });
    assert.deepEqual(await runs.claim("other", takeOver), { kind: "missing" });
  });

  test("the status and the epoch are checked before the lease", async ({ runs }, { clock }) => {
    const created = await runs.create(run("r", { leaseMs: 100 }));
    assert.deepEqual(await runs.claim("r", { ...takeOver, from: ["suspended"] }), { kind: "refused", run: created });
    assert.deepEqual(await runs.claim("r", { ...takeOver, from: [] }), { kind: "refused", run: created });
    assert.deepEqual(await runs.claim("r", { ...takeOver, ifEpoch: 0 }), { kind: "refused", run: created });
    clock.now += 99;
    assert.deepEqual(await runs.claim("r", takeOver), { kind: "held", run: created });
    clock.now += 1;
    assert.equal((await runs.claim("r", takeOver)).kind, "claimed");
  });

  test("of ten claims from two instances, one wins", async (storage, { open }) => {
    const other = await open();
    await storage.runs.create(run("r", { status: "suspended" }));
    const outcomes = await Promise.all(
      range(10).map((n) => (n % 2 ? storage : other).runs.claim("r", { from: ["suspended"], leaseMs: 100 })),
    );
    assert.deepEqual(outcomes.map(({ kind }) => kind).sort(), ["claimed", ...range(9).map(() => "refused")]);
    hasFields(await other.runs.get("r"), { epoch: 1 });
  });

  test("a lease that has merely lapsed still writes", async ({ runs }, { clock }) => {
    await runs.create(run("r", { leaseMs: 100 }));
    clock.now += 500;
    hasFields(await runs.get("r"), { leaseUntil: clock.now - 400 });
    await runs.append("r", 1, [{ path: "p", value: 1 }]);
    await runs.renew("r", 1, 70);
    hasFields(await runs.get("r"), { leaseUntil: clock.now + 70, epoch: 1 });
    assert.equal((await runs.claim("r", takeOver)).kind, "held");
  });

  test("a release ends the lease, and replaces the data only if given some", async ({ runs }, { clock }) => {
    await runs.create(run("r", { leaseMs: 100, data: "first" }));
    clock.now += 5;
    await runs.release("r", 1, { status: "sleeping", wakeAt: 7 });
    const released = { status: "sleeping", wakeAt: 7, leaseUntil: undefined, data: "first", updatedAt: clock.now };
    hasFields(await runs.get("r"), { ...released, epoch: 1 });
    await runs.claim("r", { from: ["sleeping"], leaseMs: 100 });
    await runs.release("r", 2, { status: "completed", data: null });
    hasFields(await runs.get("r"), { status: "completed", wakeAt: undefined, data: null });
  });

  test("an old holder is refused after a claim, a release or a deletion", async ({ runs }, { open, clock }) => {
    const other = (await open()).runs;
    await runs.create(run("r"));
    await assertFenced(runs, 0);
    await runs.claim("r", takeOver);
    clock.now += 100;
    await other.claim("r", takeOver);
    await assertFenced(runs, 1);
    await other.release("r", 2, { status: "suspended" });
    await assertFenced(other, 2);
    await runs.claim("r", { from: ["suspended"], leaseMs: 100 });
    await other.delete("r");
    await assertFenced(runs, 3);
  });

  test("an append that races a claim is either in the new holder's journal or refused", async ({ runs }, { open }) => {
    const other = (await open()).runs;
    for (const id of range(15).map(String)) {
      await runs.create(run(id, { leaseMs: 0 }));
      const seen = other.claim(id, takeOver).then(() => other.journal(id));
      const appends = await Promise.allSettled(range(4).map((value) => runs.append(id, 1, [{ path: "p", value }])));
      assert.equal((await seen).length, appends.filter(({ status }) => status === "fulfilled").length);
    }
  });
}
