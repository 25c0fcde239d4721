import { InMemoryStorageAdapter } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { PostgreSQLMemoryAdapter } from "@keelson/postgres-memory";
import { dropSchema, postgresForTests, uniqueName } from "@keelson/test-servers";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { asGiven, run, tempFile, throwing } from "../evals.fixture.ts";
import { DatasetStore, RunHistory } from "../index.ts";

let postgres: Awaited<ReturnType<typeof postgresForTests>>;
afterAll(() => postgres?.dispose());

const adapters = {
  memory: () => new InMemoryStorageAdapter(),
  libsql: () => new LibSQLMemoryAdapter({ url: `file:${tempFile("evals.db")}` }),
  async postgres() {
    postgres ??= await postgresForTests();
    const schema = uniqueName();
    onTestFinished(() => dropSchema(postgres.url, schema));
    return new PostgreSQLMemoryAdapter({ connection: postgres.url, schema });
  },
};

/** Runs until the item that calls `halt`, and resolves to the partial result. */
async function interrupted(outputs, config) {
  const stop = new AbortController();
  const halt = () => new Promise(() => stop.abort());
  const onPartialResult = vi.fn();
  await expect(run(outputs(halt), config, { signal: stop.signal, onPartialResult })).rejects.toThrow("aborted");
  return onPartialResult.mock.calls[0][0];
}

describe.each(Object.keys(adapters))("on %s", (name) => {
  async function open() {
    const storage = await adapters[name]();
    onTestFinished(() => storage.close());
    return { storage, datasets: new DatasetStore(storage), history: new RunHistory(storage) };
  }

  it("a dataset has versions by content, and a bad push changes nothing", async () => {
    const { datasets, storage } = await open();
    const many = Array.from({ length: 600 }, (_, n) => ({ input: `q${n}` }));
    const first = await datasets.push("qa", many);
    const second = await datasets.push("qa", [{ id: 7, input: new Date(0) }]);
    await expect(datasets.push("qa", [...many, {}])).rejects.toThrow("item 601");
    await expect(datasets.push("qa", [])).rejects.toThrow("no items");
    expect(await Array.fromAsync(datasets.items("qa"))).toEqual([{ id: "7", input: new Date(0) }]);
    expect(await Array.fromAsync(datasets.items("qa", first))).toHaveLength(600);
    expect(await datasets.push("qa", many)).toEqual(first);
    expect([(await datasets.list()).datasets, (await datasets.listVersions("qa")).versions.length]).toEqual([
      [first],
      2,
    ]);

    const { items } = await run([1], { storage, dataset: { name: "qa", versionId: second.versionId } });
    expect(items).toMatchObject([{ item: { id: "7", datasetName: "qa", datasetVersionId: second.versionId } }]);
    await datasets.delete("qa");
    await expect(datasets.get("qa", first)).rejects.toThrow("DATASET_NOT_FOUND");
  });

  it("writers that add to a dataset at once lose nothing", async () => {
    const { datasets } = await open();
    await Promise.all(["a", "b", "c", "a"].map((id) => datasets.add("qa", [{ id, input: id }])));
    expect((await Array.fromAsync(datasets.items("qa"))).map(({ id }) => id).sort()).toEqual(["a", "b", "c"]);
  });

  it("runs are listed, paged and used as baselines", async () => {
    const { storage, history } = await open();
    const passCriteria = { type: "passRate", min: 1 };
    const good = await run([1, 1, 1], { storage, passCriteria, tags: ["nightly"] }, { concurrency: 3 });
    const bad = await run([0, 1, 0], { storage, passCriteria });
    const next = (baseline) => run([1, 1, 1], { storage, baseline }, { save: false });
    expect([
      (await next("last-passed")).comparison.baselineRunId,
      (await next("latest")).comparison.baselineRunId,
    ]).toEqual([good.runId, bad.runId]);
    expect(await history.list({ tag: "nightly" })).toMatchObject({ total: 1, runs: [{ summary: good.summary }] });
    const page = await history.listItems(bad.runId, { status: "failed", limit: 1 });
    expect(await history.listItems(bad.runId, { status: "failed", cursor: page.cursor })).toEqual({
      items: [bad.items[2]],
    });
    expect((await history.compare(good.runId, bad.runId, { limit: 1 })).regressed).toMatchObject([{ itemId: "i0" }]);
    await history.delete(bad.runId);
    expect((await history.list()).total).toBe(1);
  });

  it("a resumed run does only what is left, on the dataset version that it began with", async () => {
    const { storage, datasets } = await open();
    await datasets.push("qa", [{ input: "a" }, { input: "b" }, { input: "c" }]);
    const config = { storage, dataset: { name: "qa" }, trials: 2 };
    const partial = await interrupted((halt) => [0, ({ trial }) => (trial === 0 ? 1 : halt())], config);
    await datasets.push("qa", [{ input: "new" }]);
    const ran = [];
    const runner = ({ item, trial }) => Math.sign(ran.push(item.input + trial));
    const { runId, summary, items } = await run([], { ...config, runner }, { resume: "latest" });
    expect([runId, ran, items.length]).toEqual([partial.runId, ["b1", "c0", "c1"], 6]);
    expect(summary).toMatchObject({ completedCount: 6, failureCount: 2, meanScore: 4 / 6 });
  });
});

describe("a stored run", () => {
  it("is not resumed with other items, scorers or trials, or once it is complete", async () => {
    const storage = new InMemoryStorageAdapter();
    const { runId: resume } = await interrupted((halt) => [1, 1, halt], { storage });
    const again = (config, outputs = [1, 1, 1]) => run(outputs, { storage, ...config }, { resume });
    await expect(
      again({ dataset: { items: ["edited", "q1", "q2"].map((input, at) => ({ id: `i${at}`, input })) } }),
    ).rejects.toThrow("item 1 of its dataset has changed");
    for (const fewer of [[1], [1, 1]]) await expect(again({}, fewer)).rejects.toThrow("lost items");
    await expect(again({ scorers: [asGiven] })).rejects.toThrow("thresholds have changed");
    await expect(again({ trials: 2 })).rejects.toThrow("trials: 1");
    expect((await again({})).summary.passed).toBe(true);
    await expect(again({})).rejects.toThrow("it has completed");
  });

  it("gives its logs an expiry of their own, so that a store's default does not remove them", async () => {
    const storage = new InMemoryStorageAdapter();
    const append = vi.spyOn(storage.events, "append");
    await new DatasetStore(storage).push("qa", [{ input: "a" }]);
    await run([1], { storage, dataset: { name: "qa" } });
    const years = append.mock.calls.map(([, , options]) => options.ttlMs / (365 * 86_400_000));
    expect(years).toEqual([200, 200]);
  });

  it("keeps its baseline when it is resumed without one", async () => {
    const config = {
      storage: new InMemoryStorageAdapter(),
      passCriteria: { type: "noRegression", allowMissingBaseline: true },
    };
    const good = await run([1, 1], config);
    await interrupted((halt) => [0, halt], { ...config, baseline: "last-passed" });
    const { summary, comparison } = await run([0, 0], config, { resume: "latest" });
    expect([summary.passed, comparison.baselineRunId]).toEqual([false, good.runId]);
  });

  it("stops in the process that it is taken from, and counts each item once", async () => {
    const storage = new InMemoryStorageAdapter();
    let taken = null;
    const takeOver = async ({ runtime }) => {
      taken = await run([1, 1, 1], { storage }, { resume: runtime.runId });
      return 0;
    };
    await expect(run([1, takeOver, 0], { storage })).rejects.toThrow("EXPERIMENT_RUN_TAKEN");
    const history = new RunHistory(storage);
    expect((await history.get(taken.runId)).summary).toEqual(taken.summary);
    expect(await Array.fromAsync(history.items(taken.runId))).toEqual(taken.items);
  });

  it("keeps odd outputs as well as it can, and of an error only its name, message and code", async () => {
    const storage = new InMemoryStorageAdapter();
    const leak = () =>
      Promise.reject(Object.assign(new Error("refused"), { requestHeaders: { authorization: "marker" } }));
    const { runId } = await run([{ text: "a", method() {} }, leak], { storage, scorers: [] });
    const stored = await Array.fromAsync(new RunHistory(storage).items(runId));
    expect([stored[0].runner.output, stored[1].error, stored[1].runner.error]).toEqual([
      { text: "a" },
      ...Array(2).fill({ name: "Error", message: "refused" }),
    ]);
  });

  it("fails when its storage does, and still hands over its results", async () => {
    const storage = new InMemoryStorageAdapter();
    const onPartialResult = vi.fn();
    const cutOff = () => vi.spyOn(storage.events, "append").mockImplementation(throwing) && 1;
    await expect(run([1, cutOff, 1], { storage }, { onPartialResult })).rejects.toThrow("down");
    expect(onPartialResult.mock.calls[0][0]).toMatchObject({ status: "failed", items: [{ index: 0 }] });
  });

  it("is reported, not shortened, when a bounded store has dropped its items", async () => {
    const storage = new InMemoryStorageAdapter({ maxLogs: 1 });
    await new DatasetStore(storage).push("qa", [{ input: "a" }]);
    const { runId } = await run([1], { storage });
    await expect(run([1], { storage, dataset: { name: "qa" } })).rejects.toThrow("have expired");
    await run([1], { storage });
    await expect(run([1], { storage, baseline: runId })).rejects.toThrow("have expired");
  });

  it("is filed under experiment.name, which must exist if autoCreate is off", async () => {
    const storage = new InMemoryStorageAdapter();
    const bound = (autoCreate) => run([1], { storage, experiment: { name: "suite", autoCreate } });
    await expect(bound(false)).rejects.toThrow("EXPERIMENT_NOT_FOUND");
    await bound(true);
    expect((await bound(false)).experimentId).toBe("suite");
  });
});
