import { InMemoryStorageAdapter, InMemoryVectorAdapter } from "@keelson/core";
import { scriptedEmbeddingModel, scriptedModel } from "@keelson/testing";
import { expect, it } from "vitest";
import { createAgent, createMemory } from "../index.ts";

const embeddings = scriptedEmbeddingModel();

it.each([
  ["key-value", { key: "code", value: "plum-42" }, { key: "code" }],
  ["vector", { content: "the code is plum-42" }, { query: "what is the code plum" }],
  ["graph", { subject: "code", relation: "is", object: "plum-42" }, { entity: "Code" }],
])("%s: one agent recalls what another remembered, for the same user only", async (type, fact, question) => {
  const memory = createMemory({ type, config: { embeddings } });
  const using = (name, input, tools) => {
    const model = scriptedModel(({ toolResults: [result] }) =>
      result ? JSON.stringify(result.output) : { toolCalls: [{ name, input }] },
    );
    return createAgent({ name, model, memory, tools });
  };
  await using("remember", fact).run("Go", { userId: "ada" });
  const reader = using("recall", question, [memory.tools.recall]);
  expect(await reader.run("Go", { userId: "ada" })).toContain("plum-42");
  expect(await reader.run("Go", { userId: "bob" })).toBe('{"items":[]}');
  expect(await reader.run("Go")).toBe('{"items":[]}');

  const { items } = await memory.recall(question, { userId: "ada" });
  expect(await memory.forget(items[0], { userId: "bob" })).toEqual({ forgotten: 0 });
  expect(await memory.forget(items[0], { userId: "ada" })).toEqual({ forgotten: 1 });
  expect(await reader.run("Go", { userId: "ada" })).toBe('{"items":[]}');
});

it("forgets the least recently written past maxItems, with their vectors", async () => {
  const vector = new InMemoryVectorAdapter();
  const memory = createMemory({
    type: "vector",
    config: { embeddings, vector, maxItems: 2, similarityThreshold: 0.1 },
  });
  for (const content of ["red fruit", "green fruit", "red fruit", "blue fruit"]) await memory.remember({ content });
  expect((await memory.recall({ query: "red fruit" })).items.map(({ content }) => content)).toEqual([
    "red fruit",
    "blue fruit",
  ]);
  expect(await vector.count()).toBe(2);
});

it("keeps exactly maxItems under simultaneous writes", async () => {
  const memory = createMemory({ type: "key-value", config: { maxItems: 5 } });
  await Promise.all(Array.from({ length: 30 }, (_, index) => memory.remember({ key: `${index}`, value: "v" })));
  expect((await memory.recall({})).items).toHaveLength(5);
});

it("shares through a storage by name, with every user if the scope is global", async () => {
  const storage = new InMemoryStorageAdapter();
  const open = (name) => createMemory({ type: "key-value", config: { storage, name, scope: "global" } });
  const item = { key: `\0${"long".repeat(500)}`, value: "v" };
  await open("team").remember(item, { userId: "ada" });
  expect(await open("team").recall({ key: item.key }, { userId: "bob" })).toEqual({ items: [item] });
  expect(await open("other").recall({})).toEqual({ items: [] });
});

it("walks a graph with a cycle to the given depth, and forgets by pattern", async () => {
  const memory = createMemory({ type: "graph" });
  for (const [subject, object] of ["ab", "bc", "cd", "de", "ea"])
    await memory.remember({ subject, relation: "knows", object });
  const around = async (depth) =>
    (await memory.recall({ entity: "a", depth })).items.map((link) => link.subject + link.object);
  expect(await around(1)).toEqual(["ab", "ea"]);
  expect(await around(2)).toEqual(["ab", "ea", "bc", "de"]);
  expect(await around(5)).toHaveLength(5);
  expect(await memory.forget({ subject: "a", relation: "likes" })).toEqual({ forgotten: 0 });
  expect(await memory.forget({ subject: "A" })).toEqual({ forgotten: 1 });
  expect(await around(1)).toEqual(["ea"]);
});

it("refuses bad options and input", async () => {
  expect(() => createMemory({ type: "sql" })).toThrow(/one of key-value, vector, graph/);
  expect(() => createMemory({ type: "vector", config: {} })).toThrow(/embeddings/);
  await expect(createMemory({ type: "graph" }).forget({})).rejects.toThrow(/MEMORY_INPUT_INVALID.*subject/);
});
