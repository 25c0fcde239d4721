import { Agent } from "@keelson/core";
import { scriptedEmbeddingModel, scriptedModel } from "@keelson/testing";
import { MockRerankingModelV4 } from "ai/test";
import { expect, it } from "vitest";
import { DocumentIndex, IndexRetriever } from "../retrieval.ts";

const index = new DocumentIndex({ embedding: scriptedEmbeddingModel() });
await index.upsert([
  {
    id: "ann.md",
    title: "Terms",
    url: "https://example.com/terms",
    content: "# Refunds\n\nRefunds take 5 days.",
    metadata: { owner: "ann" },
  },
  { id: "bob.md", content: "Refunds are never given to anyone at all.", metadata: { owner: "bob" } },
]);
const retriever = new IndexRetriever({ index, filter: ({ userId }) => ({ owner: userId }) });

it("gives the model the caller's passages, and the answer its sources", async () => {
  const model = scriptedModel(["Five days [1]."]);
  const agent = new Agent({ name: "a", instructions: "Help.", model, retriever });
  const result = await agent.generateText([{ role: "user", content: [{ type: "text", text: "Refunds?" }] }], {
    userId: "ann",
  });
  const prompt = JSON.stringify(model.calls[0].prompt);
  expect(prompt).toContain("[1] Terms > Refunds\\n# Refunds\\n\\nRefunds take 5 days.");
  expect(prompt).not.toContain("never given");
  expect(result.sources).toMatchObject([
    {
      title: "Terms > Refunds",
      url: "https://example.com/terms",
      providerMetadata: { keelson: { docId: "ann.md", start: 0, end: 31 } },
    },
  ]);
});

it("does the same as a tool", async () => {
  const model = scriptedModel([{ toolCalls: [{ name: "search_knowledge", input: { query: "refunds" } }] }, "No."]);
  const agent = new Agent({ name: "a", instructions: "Help.", model, tools: [retriever.tool] });
  const result = await agent.generateText("Can I get my money back?", { userId: "bob" });
  expect(result.toolResults[0].output).toBe("[1] bob.md\nRefunds are never given to anyone at all.");
  expect(result.sources).toMatchObject([{ sourceType: "document", title: "bob.md" }]);
});

it("searches nobody's documents for a caller that the filter cannot name", async () => {
  await expect(retriever.retrieve("refunds")).rejects.toThrow(/filter.owner/);
  await expect(new IndexRetriever({ index, filter: () => undefined }).retrieve("refunds")).rejects.toThrow(
    /gave no filter/,
  );
});

it("lets a reranker choose among more candidates than it returns", async () => {
  const reranker = new MockRerankingModelV4({
    doRerank: async ({ documents }) => ({ ranking: [{ index: documents.values.length - 1, relevanceScore: 0.9 }] }),
  });
  expect(await index.search("refunds", { topK: 1 })).toMatchObject([{ docId: "ann.md" }]);
  expect(await index.search("refunds", { topK: 1, reranker })).toMatchObject([{ docId: "bob.md", score: 0.9 }]);
  expect(await new IndexRetriever({ index, topK: 1, reranker }).retrieve("refunds")).toMatch(/^\[1\] bob.md/);
});
