import assert from "node:assert/strict";
import type { RecordFilter, RecordQuery, RecordStore, RecordWrite } from "@keelson/core";
import type { Test } from "./harness.ts";
import { idsOf, range, rejectsWith } from "./samples.ts";

const MAX = Number.MAX_SAFE_INTEGER;

const SAMPLE: RecordWrite[] = [
  { id: "e", value: 1, rank: -MAX, owner: "ann", labels: { x: "1", y: "2" } },
  { id: "c", value: 1, rank: 2, owner: "bob", labels: { x: "1" } },
  { id: "b", value: 1, rank: 2, owner: "ann", labels: { x: "2", y: "2" } },
  { id: "d", value: 1, rank: MAX - 1, labels: { x: "1", y: "2" } },
  { id: "a", value: 1, rank: MAX, owner: "ann" },
];

const FILTERS: [RecordFilter, string][] = [
  [{}, "ebcda"],
  [{ owner: "ann" }, "eba"],
  [{ labels: { x: "1" } }, "ecd"],
  [{ labels: { y: "2", x: "1" } }, "ed"],
  [{ labels: { x: "1" }, owner: "bob" }, "c"],
  [{ labels: { z: "1" } }, ""],
  [{ minRank: 2, maxRank: MAX - 1 }, "bcd"],
  [{ minRank: MAX }, "a"],
  [{ labels: { y: "2" }, maxRank: 2 }, "eb"],
];

async function pagesOf(records: RecordStore, query: RecordQuery): Promise<string[]> {
  const { records: found, cursor } = await records.list("c", query);
  return [idsOf(found).join(""), ...(cursor === undefined ? [] : await pagesOf(records, { ...query, cursor }))];
}

export function recordListingCases(test: Test): void {
  test("pages go by rank and id, in both directions, and the last has no cursor", async ({ records }) => {
    await records.putMany("c", SAMPLE);
    await records.putMany("other", SAMPLE);
    for (const [filter, ids] of FILTERS) {
      const [note, backwards] = [JSON.stringify(filter), [...ids].reverse().join("")];
      assert.deepEqual(await pagesOf(records, { ...filter, limit: 2 }), ids.match(/..?/g) ?? [""], note);
      assert.deepEqual(
        await pagesOf(records, { ...filter, limit: 1, order: "desc" }),
        backwards.match(/./g) ?? [""],
        note,
      );
      assert.equal(await records.count("c", filter), ids.length, note);
    }
    assert.equal((await records.get("c", "d"))?.rank, MAX - 1);
  });

  test("deleteMany removes what the same filter lists", async ({ records }) => {
    await records.putMany("other", SAMPLE);
    for (const [filter, ids] of FILTERS) {
      await records.putMany("c", SAMPLE);
      assert.equal(await records.deleteMany("c", filter), ids.length, JSON.stringify(filter));
      assert.deepEqual(await pagesOf(records, { limit: 9 }), [[..."ebcda"].filter((id) => !ids.includes(id)).join("")]);
    }
    assert.equal(await records.count("other"), 5);
  });

  test("a cursor outlives its record and works on another instance", async ({ records }, { open }) => {
    await records.putMany("c", SAMPLE);
    const { cursor } = await records.list("c", { limit: 2 });
    await records.delete("c", "b");
    await records.delete("c", "e");
    assert.deepEqual(await pagesOf((await open()).records, { limit: 9, cursor }), ["cda"]);
  });

  test("a new rank moves a record in every listing", async ({ records }) => {
    await records.putMany("c", SAMPLE);
    await records.put("c", { id: "e", value: 1, rank: 3, owner: "ann", labels: { x: "1" } });
    assert.deepEqual(await pagesOf(records, { limit: 9, labels: { x: "1" } }), ["ced"]);
    assert.deepEqual(await pagesOf(records, { limit: 9, owner: "ann" }), ["bea"]);
  });

  test("rare matches are found behind many that do not match", async ({ records }) => {
    const labelsOf = (n: number) => ({ even: String(n % 2 === 0), odd: String(n % 2 === 1 || n % 700 === 0) });
    await records.putMany(
      "c",
      range(1500).map((n) => ({ id: String(n), value: n, rank: n, labels: labelsOf(n) })),
    );
    assert.deepEqual(await pagesOf(records, { labels: { even: "true", odd: "true" }, limit: 1 }), ["0", "700", "1400"]);
  });

  test("a cursor that no page gave, or a limit that makes no sense, is refused", async ({ records }) => {
    for (const cursor of ["", "nonsense", "W10", "'; --"]) {
      await rejectsWith("CURSOR_INVALID", records.list("c", { limit: 1, cursor }));
    }
    for (const limit of [-1, 1.5]) await rejectsWith("OPTION_INVALID", records.list("c", { limit }));
  });

  test("a bound or an order that makes no sense is refused, and deletes nothing", async (storage) => {
    const { conversations, runs, events, records } = storage;
    await records.putMany("c", SAMPLE);
    const calls = [
      records.deleteMany("c", { maxRank: Number.NaN }),
      records.count("c", { minRank: Number.NaN }),
      runs.count({ to: Number.NaN }),
      conversations.list({ updatedBefore: new Date("never"), limit: 1 }),
      conversations.getMessages("c", { after: new Date("never") }),
      conversations.list({ orderBy: "id" as "title", limit: 1 }),
      events.read("log", { after: -1 }),
    ];
    await Promise.all(calls.map((call) => rejectsWith("OPTION_INVALID", call)));
    assert.equal(await records.count("c"), SAMPLE.length);
  });
}
