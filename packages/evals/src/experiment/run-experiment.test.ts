import { Agent, buildScorer, createTool } from "@keelson/core";
import { sleep } from "@keelson/core/adapter";
import { createModerationScorer, createToolCallAccuracyScorerCode, scorers } from "@keelson/scorers";
import { scriptedModel } from "@keelson/testing";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { asGiven, run, scoring, tempFile, throwing } from "../evals.fixture.ts";
import { runExperiment } from "../index.ts";

describe("a run", () => {
  it("counts errors and skips apart from scores", async () => {
    const { summary, items } = await run([1, 0.5, 0, null, "boom", throwing]);
    expect(items.map(({ status, thresholdPassed }) => `${status} ${thresholdPassed}`)).toEqual([
      "passed true",
      "passed true",
      "failed false",
      "skipped null",
      "error null",
      "error null",
    ]);
    expect(summary).toMatchObject({
      totalCount: 6,
      successCount: 2,
      failureCount: 1,
      errorCount: 2,
      skippedCount: 1,
      meanScore: 0.5,
      passRate: 2 / 3,
    });
    expect(summary.scorers.given).toMatchObject({
      successCount: 3,
      errorCount: 1,
      skippedCount: 1,
      minScore: 0,
      maxScore: 1,
    });
    expect([items[4].scores.given.error, items[5].error.message, items[5].runner.error.message]).toEqual([
      "boom",
      "down",
      "down",
    ]);
  });

  it("fails no item on a scorer that has no threshold", async () => {
    expect((await run([0], { scorers: [asGiven] })).items).toMatchObject([{ status: "passed", thresholdPassed: null }]);
  });

  it("gives scorers the item's extra fields and the runner's metadata", async () => {
    const stage = vi.fn(() => 1);
    const { items } = await run([{ output: "a", metadata: { context: ["c"] }, traceIds: ["t"] }], {
      dataset: { items: [{ input: "q", expected: "e", extra: { minLength: 3, output: "not this" } }] },
      scorers: [{ scorer: buildScorer({ id: "s" }).score(stage).build(), params: { p: 1 } }],
    });
    expect(stage.mock.calls[0][0]).toMatchObject({
      payload: { input: "q", output: "a", expected: "e", minLength: 3, context: ["c"] },
      params: { p: 1 },
    });
    expect(items[0]).toMatchObject({ itemId: "1", runner: { output: "a", traceIds: ["t"] } });
  });

  it("takes an agent's result, with its trace and tool calls and without its context", async () => {
    const tools = [
      createTool({ name: "look", description: "Looks.", parameters: z.object({}), execute: () => "seen" }),
    ];
    const agent = new Agent({ name: "a", tools, model: scriptedModel([{ toolCalls: [{ name: "look" }] }, "Oslo"]) });
    const result = await run([() => agent.generateText("q", { context: { token: "marker" } })], {
      dataset: { items: [{ input: "q", expected: "Oslo" }] },
      scorers: [scorers.exactMatch, createToolCallAccuracyScorerCode({ expectedTool: "look" })],
    });
    expect([result.summary.meanScore, result.items[0].runner.traceIds.length]).toEqual([1, 1]);
    expect(Object.keys(result.items[0].runner)).not.toContain("context");
  });

  it("keeps to its concurrency, reads no further ahead, and returns items in order", async () => {
    const seen = { pulled: 0, running: 0, done: 0, mostRunning: 0, mostAhead: 0 };
    async function* items() {
      while (seen.pulled < 30) yield { input: seen.pulled++ };
    }
    const runner = async ({ index }) => {
      seen.mostRunning = Math.max(seen.mostRunning, ++seen.running);
      seen.mostAhead = Math.max(seen.mostAhead, seen.pulled - seen.done);
      await sleep(index % 3);
      seen.running--;
      seen.done++;
      return 1;
    };
    const result = await run([], { dataset: { resolve: items }, runner }, { concurrency: 4 });
    expect(seen).toMatchObject({ mostRunning: 4, mostAhead: 4 });
    expect(result.items.map(({ index }) => index)).toEqual([...Array(30).keys()]);
  });

  it("stops an endless source at its limit, and closes it", async () => {
    const closed = vi.fn();
    function* endless() {
      try {
        for (;;) yield { input: "q" };
      } finally {
        closed();
      }
    }
    const resolve = vi.fn(() => ({ items: endless(), total: 99, dataset: { name: "api" } }));
    const progress = [];
    const { items } = await run(
      [1, 1],
      { dataset: { resolve, limit: 2 } },
      { onProgress: (step) => progress.push(step) },
    );
    expect([resolve.mock.calls[0][0].limit, items[0].item.datasetName, closed.mock.calls.length]).toEqual([
      2,
      "api",
      1,
    ]);
    expect(progress).toEqual([1, 2].map((completed) => ({ completed, total: 2 })));
  });

  it("finds a file's bad row before it runs any item", async () => {
    const runner = vi.fn();
    await expect(run([], { dataset: { file: tempFile("qa.csv", "id,input\n1,a\n1,b\n") }, runner })).rejects.toThrow(
      "qa.csv, line 3",
    );
    expect(runner).not.toHaveBeenCalled();
  });

  it("rejects with the abort reason and hands over what finished, though a runner ignores the signal", async () => {
    const stop = new AbortController();
    const hang = () => new Promise(() => stop.abort("enough"));
    const onPartialResult = vi.fn();
    const passCriteria = { type: "passRate", min: 1 };
    await expect(run([1, 1, hang, 1], { passCriteria }, { signal: stop.signal, onPartialResult })).rejects.toBe(
      "enough",
    );
    expect(onPartialResult.mock.calls[0][0]).toMatchObject({
      status: "cancelled",
      items: [{ index: 0 }, { index: 1 }],
      summary: { passed: false, totalCount: 4, completedCount: 2, errorCount: 0, criteria: [{ passed: false }] },
    });
  });

  it("hears a timer's abort while its runner never waits", async () => {
    function* endless() {
      for (;;) yield { input: "q" };
    }
    const running = run(
      [],
      { dataset: { resolve: endless }, runner: () => 1 },
      { signal: AbortSignal.timeout(5), keepItems: false },
    );
    await expect(running).rejects.toMatchObject({ name: "TimeoutError" });
  });

  it("keeps the work under way when its source fails, and stops when a callback does", async () => {
    async function* broken() {
      yield { input: "q" };
      throw new Error("lost the cursor");
    }
    const onPartialResult = vi.fn();
    const slow = () => sleep(5).then(() => 1);
    await expect(run([slow], { dataset: { resolve: broken } }, { concurrency: 2, onPartialResult })).rejects.toThrow(
      "lost the cursor",
    );
    expect(onPartialResult.mock.calls[0][0]).toMatchObject({ status: "failed", items: [{ status: "passed" }] });
    await expect(run([1, 1], {}, { onItem: throwing })).rejects.toThrow("down");
  });

  it("turns an item that outlasts timeoutMs into an error, and goes on", async () => {
    const { items } = await run([() => new Promise(() => {}), 1], { timeoutMs: 5 });
    expect(items).toMatchObject([{ status: "error", error: { code: "ITEM_TIMEOUT" } }, { status: "passed" }]);
  });

  it.each([
    [{ voltOps: { triggerSource: "ci" } }, "pass storage"],
    [{ dataset: {} }, "exactly one of"],
    [{ scorers: [asGiven, asGiven] }, 'Two scorers have the id "given"'],
    [{ scorers: [undefined] }, "scorers[0] is not a scorer"],
    [{ scorers: [{ scorer: asGiven, threshold: Number.NaN }] }, "threshold"],
    [{ passCriteria: { type: "passRate", min: 95 } }, "from 0 to 1"],
    [{ passCriteria: { type: "meanScore" } }, "passCriteria.min"],
    [{ passCriteria: { type: "meanScore", min: 1, scorerId: "typo" } }, "one of given"],
  ])("refuses the config %j", (config, cause) => {
    expect(() => scoring([1], config)).toThrow(cause);
  });

  it("says what a stored dataset or a hosted client needs instead", async () => {
    await expect(run([], { dataset: { name: "qa" } })).rejects.toThrow("STORAGE_MISSING");
    await expect(runExperiment(scoring([1]), { voltOpsClient: {} })).rejects.toThrow("pass storage");
  });
});

describe("a gate that would check nothing", () => {
  it.each([
    ["passCriterion", { passCriterion: { type: "meanScore", min: 1 } }],
    ["at least one scorer", { scorers: [], passCriteria: { type: "passRate", min: 1 } }],
    ["{ scorer, threshold }", { scorers: [{ ...asGiven, threshold: 1 }] }],
    ["after 1 of the 9 items", { dataset: { resolve: () => ({ total: 9, items: [{ input: "q" }].values() }) } }],
  ])("is refused with: %s", async (message, config) => {
    await expect(async () => run([1], config)).rejects.toThrow(message);
  });

  it("fails if most of the baseline's items are gone, unless minPaired allows that", async () => {
    const baseline = await run([1, 1, 1]);
    const gate = async (more) =>
      (await run([1], { baseline, passCriteria: { type: "noRegression", ...more } })).summary.passed;
    expect([await gate(), await gate({ minPaired: 0.3 })]).toEqual([false, true]);
  });

  it("gets a streamed answer's text, and errs on a missing one", async () => {
    const agent = new Agent({ name: "a", model: scriptedModel("Oslo") });
    const judged = { scorers: [createModerationScorer({ model: scriptedModel([]) })] };
    const [streamed, missing] = await Promise.all([
      run([() => agent.streamText("q")], { scorers: [] }),
      run([undefined], judged),
    ]);
    expect([streamed.items[0].runner.output, missing.items[0].error.message]).toEqual([
      "Oslo",
      expect.stringContaining("no output"),
    ]);
  });

  it("takes strictMode from an item", async () => {
    const payload = { expectedTool: "look", strictMode: "TRUE", toolCalls: ["look", "wipe"] };
    expect((await scorers.toolCallAccuracy.run({ payload })).score).toBe(0);
  });
});
