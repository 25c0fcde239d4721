import { readdir, readFile } from "node:fs/promises";
import { Agent } from "@keelson/core";
import { DocumentIndex, IndexRetriever } from "@keelson/rag/retrieval";
import { quotingModel } from "./quoting-model.ts";

const manual = new URL("../../../website/docs/", import.meta.url);
const pages = (await readdir(manual)).filter((name) => name.endsWith(".md"));

const index = new DocumentIndex({ chunking: { maxTokens: 200 } });
for (const id of pages) await index.upsert({ id, content: await readFile(new URL(id, manual)) });

const agent = new Agent({
  name: "librarian",
  instructions: "Answer from the retrieved passages only, and cite them by number.",
  model: quotingModel,
  retriever: new IndexRetriever({ index, topK: 3 }),
});

const question = process.argv.slice(2).join(" ") || "Which separators may a CSV use?";
const { text, sources } = await agent.generateText(question);

console.log(`${question}\n\n${text}\n`);
for (const [at, source] of sources.entries()) console.log(`Source ${at + 1}: ${source.title}`);
