import { InMemoryStorageAdapter, InMemoryVectorAdapter } from "@keelson/core";
import { scriptedEmbeddingModel } from "@keelson/testing";
import { describe, expect, it } from "vitest";
import { TokenChunker } from "../index.ts";
import { DocumentIndex } from "../retrieval.ts";
import { manual } from "./stores.fixture.ts";

function setUp(more = {}) {
  const options = {
    storage: new InMemoryStorageAdapter(),
    vector: new InMemoryVectorAdapter(),
    embedding: scriptedEmbeddingModel(),
    ...more,
  };
  return { ...options, options, index: new DocumentIndex(options) };
}
const docIds = async (results) => (await results).map(({ docId }) => docId);
const documents = (texts) => Object.entries(texts).map(([id, content]) => ({ id, content }));

describe("indexing", () => {
  it("embeds in batches, and then only what changed", async () => {
    const { index, embedding, vector } = setUp({ batchSize: 2 });
    expect(await index.upsert(manual("apples", "beans", "corn"))).toEqual({ chunks: 3, embedded: 3, removed: 0 });
    expect(embedding.calls.splice(0).map((batch) => batch.length)).toEqual([2, 1]);

    const next = manual("dates", "apples", "corn");
    expect(await index.upsert(next)).toEqual({ chunks: 3, embedded: 1, removed: 1 });
    expect(embedding.calls).toEqual([["On dates\n# On dates\n\nEverything about dates."]]);
    expect(await vector.count()).toBe(3);
    expect(await index.search("beans")).toEqual([]);
    const [moved] = await index.search("apples");
    expect(next.content.slice(moved.start, moved.end)).toBe(moved.content);
  });

  it("embeds little of a long plain text after an edit at its start", async () => {
    const { index } = setUp();
    const content = Array.from(
      { length: 300 },
      (_, n) => `Paragraph ${n} says${" more".repeat((n * n * 7) % 83)}.`,
    ).join("\n\n");
    await index.upsert({ id: "a", content });
    const { chunks, embedded } = await index.upsert({ id: "a", content: `${"An opening. ".repeat(30)}\n\n${content}` });
    expect(embedded).toBeLessThan(chunks / 4);
  });

  it("keeps chunks that say the same", async () => {
    const { index } = setUp();
    await index.upsert(manual("apples", "apples"));
    expect(await index.search("apples")).toHaveLength(2);
  });

  it("follows a change of metadata without embedding", async () => {
    const { index } = setUp();
    await index.upsert({ ...manual("apples"), metadata: { team: "a" } });
    expect(await index.upsert({ ...manual("apples"), metadata: { team: "b" } })).toMatchObject({ embedded: 0 });
    expect(await index.search("apples", { filter: { team: "a" } })).toEqual([]);
    expect(await index.search("apples", { filter: { team: "b" }, mode: "vector" })).toHaveLength(1);
  });

  it("keeps the headings of a document whose metadata has a path of its own", async () => {
    const { index } = setUp({ chunking: { maxTokens: 5 } });
    await index.upsert({ ...manual("apples"), metadata: { path: "docs/fruit" } });
    const results = await index.search("everything", { filter: { path: "docs/fruit" }, topK: 1 });
    expect(results).toMatchObject([{ headings: ["On apples"], metadata: { path: "docs/fruit" } }]);
  });

  it("embeds again for another model, or an empty vector store", async () => {
    const { index, options, embedding } = setUp();
    await index.upsert(manual("apples"));
    for (const change of [{ embedding: { ...embedding, modelId: "newer" } }, { vector: new InMemoryVectorAdapter() }]) {
      expect(await new DocumentIndex({ ...options, ...change }).upsert(manual("apples"))).toMatchObject({
        embedded: 1,
      });
    }
  });

  it("keeps the old version when the embedder fails, and does not pay twice for what it had embedded", async () => {
    let down = true;
    const embed = (texts) => (down && texts[0].includes("corn") ? Promise.reject(new Error("down")) : [[1, 2]]);
    const { index } = setUp({ embedding: { embed }, batchSize: 1 });
    await index.upsert(manual("apples"));
    await expect(index.upsert(manual("beans", "corn"))).rejects.toThrow("down");
    expect(await index.search("x", { topK: 1, candidates: 1 })).toMatchObject([{ metadata: { path: ["On apples"] } }]);
    down = false;
    expect(await index.upsert(manual("beans", "corn"))).toEqual({ chunks: 2, embedded: 1, removed: 1 });
  });

  it("applies writes to one document in the order of the calls", async () => {
    const { index, vector } = setUp();
    await Promise.all([
      index.upsert(manual("apples", "beans")),
      index.delete("manual.md"),
      index.upsert(manual("corn")),
    ]);
    expect(await index.search("everything")).toMatchObject([{ metadata: { path: ["On corn"] } }]);
    expect(await vector.count()).toBe(1);
  });

  it("deletes a document from its own index alone", async () => {
    const { index, options, vector } = setUp();
    const other = new DocumentIndex({ ...options, name: "other" });
    for (const each of [index, other]) await each.upsert(manual("apples"));
    expect([await index.delete("manual.md"), await index.delete("manual.md")]).toEqual([true, false]);
    expect([await index.ids(), await other.ids(), await vector.count()]).toEqual([[], ["manual.md"], 1]);
    expect(await docIds(other.search("apples", { mode: "vector" }))).toEqual(["manual.md"]);
  });

  it("uses the chunker that it is given", async () => {
    const { index } = setUp({ chunker: new TokenChunker(), chunking: { maxTokens: 2 } });
    expect(await index.upsert({ id: "a", content: Buffer.from("one two three four") })).toMatchObject({ chunks: 2 });
  });
});

describe("search", () => {
  it("sees what another instance wrote, however far behind it is", async () => {
    const { index, options } = setUp();
    const reader = new DocumentIndex(options);
    expect(await reader.search("apples")).toEqual([]);
    await index.upsert({ id: "a", content: "apples" });
    expect(await docIds(reader.search("apples"))).toEqual(["a"]);
    await index.delete("a");
    await index.upsert(Array.from({ length: 250 }, (_, n) => ({ id: `d${n}`, content: `word${n}` })));
    expect(await docIds(reader.search("apples word3", { mode: "keyword" }))).toEqual(["d3"]);
  });

  it.each([
    ["How is it retried?", "en"],
    ["CAFE", "fr"],
    ["東京", "ja"],
    ["猫", "ja"],
    ["ПРИВЕТ", "ru"],
    ["strasse", "de"],
    ["tokens", "code"],
    ["maxtokens", "code"],
    ["भारत", "hi"],
    ["서울", "ko"],
    ["constructor", "code"],
  ])("finds %j by keyword, with no embedding model", async (query, id) => {
    const index = new DocumentIndex();
    await index.upsert(
      documents({
        en: "Calls retry twice.",
        other: "How is it that it is?",
        fr: "Un café.",
        ja: "私は東京で猫と住む。",
        ru: "Привет, мир",
        de: "Die Straße",
        code: "constructor maxTokens",
        hi: "यह भारत है",
        ko: "서울에서 살아요",
      }),
    );
    expect(await docIds(index.search(query))).toEqual([id]);
  });

  it("ranks rare words above common ones, and short texts above long ones", async () => {
    const index = new DocumentIndex();
    await index.upsert(
      documents({ long: "tea with milk sugar lemon honey", short: "tea cup", rare: "oolong cup", also: "tea pot lid" }),
    );
    expect(await docIds(index.search("oolong tea"))).toEqual(["rare", "short", "also", "long"]);
  });

  it("puts first what both kinds of search find", async () => {
    const embed = (texts) => texts.map((text) => (/car|automobile/.test(text) ? [1, 0] : [0, 1]));
    const { index } = setUp({ embedding: { embed } });
    await index.upsert(documents({ meaning: "automobile", word: "red", both: "red automobile", neither: "tree" }));
    const hybrid = await docIds(index.search("red car"));
    expect([hybrid[0], hybrid.slice(1).sort()]).toEqual(["both", ["meaning", "word"]]);
    expect((await docIds(index.search("red car", { mode: "vector" }))).sort()).toEqual(["both", "meaning"]);
  });

  it.each(["keyword", "vector"])("filters before it limits, in %s mode", async (mode) => {
    const { index } = setUp();
    await index.upsert(
      Array.from({ length: 40 }, (_, n) => ({ id: `d${n}`, content: `tea ${"cup ".repeat(n)}`, metadata: { n } })),
    );
    expect(await docIds(index.search("tea", { mode, filter: { n: 39 } }))).toEqual(["d39"]);
    expect(await index.search("tea", { mode, filter: { n: "39" } })).toEqual([]);
  });

  it.each([
    [
      () => new DocumentIndex().search("a", { filter: { tenant: undefined } }),
      /filter.tenant must be .* not undefined/,
    ],
    [() => new DocumentIndex().search("a", { mode: "vector" }), /needs an index with an embedding model/],
    [() => new DocumentIndex().upsert({ content: "a" }), /A document's id is of type undefined/],
    [() => new DocumentIndex().upsert({ id: "a", text: "a" }), /CHUNK_INPUT_INVALID/],
    [() => new DocumentIndex().upsert(manual("a"), { abortSignal: AbortSignal.abort() }), /aborted/],
    [() => new DocumentIndex({ vector: {}, embedding: scriptedEmbeddingModel() }), /needs a storage adapter/],
  ])("names a mistake: %#", (call, message) => expect((async () => call())()).rejects.toThrow(message));
});

it.each([new Map([["team", "a"]]), () => ({}), Promise.resolve({})])("refuses %o as a filter", async (filter) => {
  await expect(setUp().index.search("apples", { filter })).rejects.toThrow("plain object");
});

it("still finds the old version by its metadata after the embedder failed on a new one", async () => {
  let isDown = false;
  const embed = async (texts) => (isDown ? Promise.reject(new Error("Down.")) : texts.map(() => [1, 0]));
  const { index } = setUp({ embedding: { embed } });
  const old = { ...manual("apples"), metadata: { v: 1 } };
  await index.upsert(old);
  isDown = true;
  await expect(index.upsert({ ...manual("apples", "beans"), metadata: { v: 2 } })).rejects.toThrow("Down.");
  isDown = false;
  expect(await docIds(index.search("apples", { mode: "vector", filter: { v: 1 } }))).toEqual([old.id]);
});
