import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InMemoryStorageAdapter, InMemoryVectorAdapter } from "@keelson/core";
import { LibSQLMemoryAdapter, LibSQLVectorAdapter } from "@keelson/libsql-memory";
import { PostgreSQLMemoryAdapter } from "@keelson/postgres-memory";
import { dropSchema, postgresForTests, uniqueName } from "@keelson/test-servers";
import { scriptedEmbeddingModel } from "@keelson/testing";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { DocumentIndex } from "../retrieval.ts";
import { manual, watched } from "./stores.fixture.ts";

const embedding = scriptedEmbeddingModel();
const wordOf = ({ content }) => /about (\w+)/.exec(content)[1];
const found = async (index, mode?) => (await index.search("everything", { mode, topK: 20 })).map(wordOf).sort();
const vectorsIn = async (vector) => (await vector.list({ limit: 100 })).map(wordOf).sort();

function libsqlFile() {
  const folder = mkdtempSync(join(tmpdir(), "keelson-rag-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const url = `file:${join(folder, "index.db")}`;
  return { url, open: () => ({ storage: new LibSQLMemoryAdapter({ url }), vector: new LibSQLVectorAdapter({ url }) }) };
}

async function postgresSchema() {
  const server = await postgresForTests();
  const options = { connection: server.url, schema: uniqueName() };
  onTestFinished(() => dropSchema(server.url, options.schema).then(() => server.dispose()));
  const { url } = libsqlFile();
  return { open: () => ({ storage: new PostgreSQLMemoryAdapter(options), vector: new LibSQLVectorAdapter({ url }) }) };
}

const close = ({ storage, vector }) => Promise.all([storage.close(), vector.close()]);

it.each([
  ["LibSQL", libsqlFile],
  ["Postgres, with its vectors elsewhere,", postgresSchema],
])("an index in %s outlasts a restart", async (_name, create) => {
  const { open } = await create();
  const key = `it's "a".b`;
  const document = { ...manual("apples", "pears\0"), metadata: { [key]: "x\0y", year: 2026, note: null } };
  const first = open();
  await new DocumentIndex({ ...first, embedding }).upsert([
    document,
    { ...manual("other"), id: "b.md", metadata: { [key]: "z" } },
  ]);
  await close(first);

  const second = open();
  const index = new DocumentIndex({ ...second, embedding });
  for (const mode of ["keyword", "vector"]) {
    const results = await index.search("everything", { mode, filter: { [key]: "x\0y", year: 2026 } });
    expect(results.map(wordOf).sort()).toEqual(["apples", "pears"]);
  }
  expect(await index.upsert(document)).toEqual({ chunks: 2, embedded: 0, removed: 0 });
  await close(second);
});

it("killed before any one of its writes, it serves one whole version, and indexing again repairs it", async () => {
  const [before, after] = [
    ["apples", "beans", "corn"],
    ["apples", "dates", "figs"],
  ];
  const versionsSeen = new Set();
  for (let nth = 1; ; nth++) {
    const { url, open } = libsqlFile();
    const stores = open();
    const index = new DocumentIndex({ ...stores, embedding });
    await index.upsert(manual(...before));
    const child = spawnSync(process.execPath, [join(import.meta.dirname, "killed-indexer.fixture.ts"), url, `${nth}`]);
    expect(child.signal ?? child.status, String(child.stderr)).toBeOneOf(["SIGKILL", 0]);

    const served = await found(index, "keyword");
    expect([before, after]).toContainEqual(served);
    expect(await found(index, "vector")).toEqual(served);
    if (child.signal) versionsSeen.add(served.join());

    // The repair may bring the version that was cut short, or yet another.
    const final = nth % 2 ? after : ["apples", "grapes"];
    await index.upsert(manual(...final));
    expect(await vectorsIn(stores.vector)).toEqual(final);
    expect(await found(index, "keyword")).toEqual(final);
    await close(stores);
    if (!child.signal) break;
  }
  expect(versionsSeen.size).toBe(2);
});

it("writers that race on one document leave one version, with exactly its vectors", async () => {
  const version = fc.subarray(["apples", "beans", "corn", "dates"]);
  const property = fc.asyncProperty(
    fc.scheduler(),
    version,
    fc.array(version, { minLength: 2, maxLength: 3 }),
    async (order, first, rivals) => {
      const [storage, vector] = [new InMemoryStorageAdapter(), new InMemoryVectorAdapter()];
      const reader = new DocumentIndex({ storage, vector, embedding });
      await reader.upsert(manual(...first));
      await found(reader);
      const writes = rivals.map((words) => {
        const stores = watched(storage, vector, () => order.schedule(Promise.resolve()));
        const index = new DocumentIndex({ ...stores, embedding, batchSize: 1 });
        return words.length > 0 ? index.upsert(manual(...words)) : index.delete("manual.md");
      });
      await order.waitFor(Promise.all(writes));
      const standing = await found(reader, "keyword");
      expect(rivals).toContainEqual(standing);
      expect(await vectorsIn(vector)).toEqual(standing);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 200 });
});
