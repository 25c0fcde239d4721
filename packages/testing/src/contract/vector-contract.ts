import assert from "node:assert/strict";
import type { VectorAdapter, VectorFilter, VectorItem } from "@keelson/core";
import { type ContractOptions, type Test, testsOn } from "./harness.ts";
import { BAD_KEYS, hasFields, idsOf, range, rejectsWith, richValue, TRICKY_KEYS } from "./samples.ts";

const COMPASS: VectorItem[] = [
  { id: "east", vector: [5, 0], metadata: { n: 1, on: true } },
  { id: "northeast", vector: [3, 4], metadata: { n: "1", on: true }, content: "between" },
  { id: "west", vector: [-1, 0], metadata: { n: true, nested: { on: true } } },
  { id: "zero", vector: [0, 0] },
];

function searchCases(test: Test<VectorAdapter>): void {
  test("search ranks by cosine, best first", async (vectors, { open }) => {
    assert.deepEqual(await vectors.search([1, 0]), []);
    await vectors.storeBatch(COMPASS);
    const matches = await (await open()).search([2, 0]);
    assert.deepEqual(idsOf(matches), ["east", "northeast", "zero", "west"]);
    assert.deepEqual(
      matches.map(({ score }) => Math.round(score * 1e4)),
      [10_000, 6000, 0, -10_000],
    );
    hasFields(matches[1], { metadata: { n: "1", on: true }, content: "between", vector: undefined });
    assert.deepEqual(idsOf(await vectors.search([2, 0], { threshold: 0 })), ["east", "northeast", "zero"]);
    assert.deepEqual(idsOf(await vectors.search([2, 0], { limit: 1 })), ["east"]);
    assert.deepEqual(
      (await vectors.search([0, 0])).map(({ score }) => Math.abs(score)),
      [0, 0, 0, 0],
    );
  });

  test("very large and very small vectors score like any other", async (vectors) => {
    await vectors.storeBatch([1e-30, 1e30].map((size) => ({ id: String(size), vector: [3 * size, 4 * size] })));
    for (const size of [1e-30, 1e30]) {
      assert.deepEqual(
        (await vectors.search([size, 0])).map(({ score }) => Math.round(score * 1e4)),
        [6000, 6000],
      );
    }
  });

  test("a filter matches top-level values of the same type", async (vectors) => {
    const odd = { [richValue().text]: richValue().text.repeat(200) };
    await vectors.storeBatch([...COMPASS, { id: "odd", vector: [0, 1], metadata: odd }]);
    const cases: [VectorFilter, string[]][] = [
      [{ n: 1 }, ["east"]],
      [{ n: "1" }, ["northeast"]],
      [{ n: true }, ["west"]],
      [{ on: true }, ["east", "northeast"]],
      [{ on: true, n: 1 }, ["east"]],
      [{ "nested.on": true }, []],
      [odd, ["odd"]],
    ];
    for (const [filter, ids] of cases) {
      assert.deepEqual(idsOf(await vectors.search([1, 0], { filter })), ids);
      assert.deepEqual(idsOf(await vectors.list({ filter, limit: 9 })), ids);
    }
  });

  test("the filter comes before the limit, which is 10 by default", async (vectors) => {
    await vectors.storeBatch(range(500).map((n) => ({ id: String(n), vector: [1, n], metadata: { far: n === 499 } })));
    assert.deepEqual(idsOf(await vectors.search([1, 0])), range(10).map(String));
    assert.deepEqual(idsOf(await vectors.search([1, 0], { filter: { far: true }, limit: 1 })), ["499"]);
  });
}

function itemCases(test: Test<VectorAdapter>): void {
  test("storing an id again replaces the whole item", async (vectors) => {
    await vectors.storeBatch([...COMPASS, { id: "zero", vector: [0.1, -7], metadata: { list: [1] } }]);
    const stored = await vectors.get("zero");
    assert.deepEqual([stored?.vector.map(Math.fround), stored?.metadata], [[Math.fround(0.1), -7], { list: [1] }]);
    await vectors.store("northeast", [1, 2]);
    hasFields(await vectors.get("northeast"), { vector: [1, 2], metadata: undefined, content: undefined });
    assert.deepEqual(idsOf(await vectors.list({ filter: { on: true }, limit: 9 })), ["east"]);
    assert.deepEqual([await vectors.count(), await vectors.get("other")], [4, null]);
  });

  test("a bad vector or id is refused, and its whole batch with it", async (vectors) => {
    await rejectsWith("VECTOR_INVALID", vectors.storeBatch([...COMPASS, { id: "long", vector: [1, 2, 3] }]));
    await vectors.store("kept", [1, 0], { n: 1 });
    for (const vector of [[], [1, Number.NaN], [1, Number.POSITIVE_INFINITY], [1, 1e39], [1, 2, 3]]) {
      await rejectsWith("VECTOR_INVALID", vectors.storeBatch([...COMPASS, { id: "bad", vector }]));
      await rejectsWith("VECTOR_INVALID", vectors.store("kept", vector, { n: 2 }));
      await rejectsWith("VECTOR_INVALID", vectors.search(vector));
    }
    for (const id of BAD_KEYS) {
      await rejectsWith("STORAGE_KEY_INVALID", vectors.store(id, [1, 0]));
      assert.equal(await vectors.get(id), null);
    }
    assert.deepEqual([await vectors.count(), idsOf(await vectors.list({ filter: { n: 1 }, limit: 9 }))], [1, ["kept"]]);
  });

  test("of two first writers with different lengths, one is refused", async (vectors, { open }) => {
    const other = await open();
    await Promise.all([vectors.count(), other.count()]);
    const outcomes = await Promise.allSettled([vectors.store("a", [1]), other.store("b", [1, 2])]);
    assert.deepEqual(outcomes.map(({ status }) => status).sort(), ["fulfilled", "rejected"]);
  });

  test("listing pages by id, in code point order, without vectors", async (vectors) => {
    await vectors.storeBatch(TRICKY_KEYS.toReversed().map((id) => ({ id, vector: [1] })));
    for (const [at, id] of TRICKY_KEYS.entries()) {
      const page = await vectors.list({ after: TRICKY_KEYS[at - 1], limit: 1 });
      assert.equal(page.length, 1);
      hasFields(page[0], { id, vector: undefined });
    }
  });

  test("items are deleted by id, by source or all at once", async (vectors) => {
    await vectors.storeBatch(COMPASS);
    await vectors.storeBatch([]);
    await vectors.deleteBatch([]);
    await vectors.deleteWhere({ on: true });
    assert.deepEqual(idsOf(await vectors.search([1, 0])), ["zero", "west"]);
    await vectors.delete("zero");
    await vectors.deleteBatch(["west", "unknown"]);
    assert.equal(await vectors.count(), 0);
    await vectors.store("east", [1, 2, 3]);
    assert.deepEqual(await vectors.list({ filter: { on: true }, limit: 9 }), []);
    await vectors.clear();
    assert.equal(await vectors.count(), 0);
  });
}

/** Declares the tests that every `VectorAdapter` must pass. */
export function vectorContract(options: ContractOptions<VectorAdapter>): void {
  options.describe("vector search", () => searchCases(testsOn(options)));
  options.describe("vector items", () => itemCases(testsOn(options)));
}
