import assert from "node:assert/strict";
import { updateRecord } from "@keelson/core/adapter";
import type { Test } from "./harness.ts";
import { HOUR, hasFields, idsOf, range } from "./samples.ts";

export function recordCases(test: Test): void {
  test("a write replaces everything but the rank", async ({ records }, { open, clock }) => {
    for (const conditional of [false, true]) {
      const id = String(conditional);
      const when = (ifVersion: number) => (conditional ? { ifVersion } : undefined);
      const first = { id, value: "a", owner: "ann", labels: { x: "1" }, expiresAt: clock.now + HOUR };
      const rank = clock.now;
      assert.equal(await records.put("c", first, when(0)), 1);
      hasFields(await (await open()).records.get("c", id), { ...first, version: 1, rank });
      clock.now += 5;
      assert.equal(await records.put("c", { id, value: "b" }, when(1)), 2);
      clock.now += HOUR;
      const bare = { value: "b", version: 2, owner: undefined, labels: {}, expiresAt: undefined };
      hasFields(await records.get("c", id), { ...bare, rank });
      assert.equal(await records.count("c", { labels: { x: "1" } }), 0);
      assert.equal(await records.count("c", { owner: "ann" }), 0);
      await records.put("c", { id, value: "c", rank: 0 }, when(2));
      hasFields(await records.get("c", id), { rank: 0, version: 3 });
      assert.equal(await records.get("other", id), undefined);
    }
  });

  test("a compare-and-set that loses writes nothing", async ({ records }) => {
    const loser = { id: "r", value: "lost", labels: { x: "lost" } };
    assert.equal(await records.put("c", loser, { ifVersion: 1 }), undefined);
    await records.put("c", { id: "r", value: "won", labels: { x: "won" } }, { ifVersion: 0 });
    for (const ifVersion of [0, 2]) {
      assert.equal(await records.put("c", loser, { ifVersion }), undefined);
      assert.equal(await records.delete("c", "r", { ifVersion }), false);
    }
    hasFields(await records.get("c", "r"), { value: "won", version: 1 });
    assert.equal(await records.count("c", { labels: { x: "won" } }), 1);
    assert.equal(await records.count("c", { labels: { x: "lost" } }), 0);
    assert.equal(await records.delete("c", "r", { ifVersion: 1 }), true);
    assert.equal(await records.delete("c", "r"), false);
    assert.equal(await records.put("c", loser), 1);
    assert.equal(await records.count("c", { labels: { x: "won" } }), 0);
  });

  test("concurrent updates from two instances all count", async (storage, { open }) => {
    const other = await open();
    const add = (n: number) =>
      updateRecord<number>((n % 2 ? storage : other).records, "c", "r", (current) => {
        const value = (current?.value ?? 0) + 1;
        return { value, labels: { [`at ${value}`]: "yes" } };
      });
    await Promise.all(range(12).map(add));
    hasFields(await storage.records.get("c", "r"), { value: 12, version: 12 });
    const counts = await Promise.all(
      range(13).map((n) => other.records.count("c", { labels: { [`at ${n}`]: "yes" } })),
    );
    assert.deepEqual(counts, [...range(12).map(() => 0), 1]);
  });

  test("putMany is a put of each record in turn", async ({ records }) => {
    await records.put("c", { id: "old", value: 0, rank: 5 });
    await records.putMany("c", []);
    await records.putMany("c", [
      { id: "twice", value: 0, expiresAt: 0 },
      { id: "twice", value: 1, rank: 7, labels: { x: "1" } },
      { id: "old", value: 2, labels: { x: "1" } },
      { id: "twice", value: 3, owner: "ann" },
    ]);
    hasFields(await records.get("c", "old"), { value: 2, version: 2, rank: 5 });
    hasFields(await records.get("c", "twice"), { value: 3, version: 2, rank: 7, owner: "ann" });
    assert.deepEqual(idsOf((await records.list("c", { labels: { x: "1" }, limit: 9 })).records), ["old"]);
  });

  test("two instances can write thousands of the same records at once", async (storage, { open }) => {
    const batch = range(1200).map((n) => ({ id: String(n), value: n, labels: { x: "1" } }));
    const other = await open();
    await Promise.all([storage.records.putMany("c", batch), other.records.putMany("c", batch.toReversed())]);
    const { records } = await storage.records.list("c", { labels: { x: "1" }, limit: 2000 });
    assert.deepEqual(
      records.map(({ version }) => version),
      batch.map(() => 2),
    );
    assert.equal(await storage.records.deleteMany("c", { labels: { x: "1" } }), 1200);
  });

  test("from its expiry on, a record is absent for every method", async ({ records }, { clock }) => {
    const fields = { value: 1, owner: "ann", labels: { x: "1" }, rank: 3, expiresAt: clock.now + HOUR };
    await records.putMany(
      "c",
      [..."abcde"].map((id) => ({ id, ...fields })),
    );
    clock.now += HOUR - 1;
    assert.equal(await records.count("c"), 5);
    clock.now += 1;
    assert.equal(await records.get("c", "a"), undefined);
    for (const filter of [{}, { owner: "ann" }, { labels: { x: "1" } }]) {
      assert.deepEqual((await records.list("c", { ...filter, limit: 9 })).records, []);
      assert.equal(await records.count("c", filter), 0);
    }
    assert.equal(await records.delete("c", "a"), false);
    assert.equal(await records.put("c", { id: "b", value: 2 }, { ifVersion: 1 }), undefined);
    assert.equal(await records.put("c", { id: "c", value: 2 }, { ifVersion: 0 }), 1);
    assert.equal(await records.put("c", { id: "d", value: 2 }), 1);
    hasFields(await records.get("c", "d"), { rank: clock.now, expiresAt: undefined });
    assert.equal(await records.deleteMany("c", {}), 2);
  });

  test("an owner's records are removed from every collection", async ({ records }) => {
    await records.put("c", { id: "given away", value: 1, owner: "ann" });
    await records.put("c", { id: "given away", value: 1, owner: "bob" });
    for (const collection of ["c", "d"]) {
      await records.putMany(collection, [
        { id: "ann's", value: 1, owner: "ann" },
        { id: "nobody's", value: 1 },
      ]);
    }
    await records.deleteByOwner("ann");
    assert.deepEqual(idsOf((await records.list("c", { limit: 9 })).records), ["given away", "nobody's"]);
    assert.deepEqual(idsOf((await records.list("d", { limit: 9 })).records), ["nobody's"]);
  });
}
