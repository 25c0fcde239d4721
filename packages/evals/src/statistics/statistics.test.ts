import { describe, expect, it } from "vitest";
import { asGiven, run, throwing } from "../evals.fixture.ts";
import { compareRuns } from "../index.ts";
import { studentT } from "./intervals.ts";

const near = (low, high) => ({ low: expect.closeTo(low, 4), high: expect.closeTo(high, 4) });
const byTrial = (rows) =>
  rows.map(
    (row) =>
      ({ trial }) =>
        row[trial],
  );

// The expected figures are those of SciPy's t.ppf, t.interval, binomtest and ttest_rel.
describe("confidence intervals", () => {
  it.each([
    [1, 12.7062],
    [9, 2.26216],
    [10, 2.22814],
    [30, 2.04227],
    [100, 1.98397],
  ])("use Student's t for %d degrees of freedom", (degrees, expected) => {
    expect(studentT(degrees)).toBeCloseTo(expected, 4);
  });

  it("treat an item's trials as one observation, and a trial's items as one", async () => {
    const scores = [
      [0.5, 0.6, 0.7],
      [0.4, 0.4, 0.7],
      [0.6, 0.5, 0.7],
      [0.3, 0.5, 0.4],
    ];
    const { summary } = await run(byTrial(scores), { trials: 3 }, { concurrency: 5 });
    expect(summary).toMatchObject({ totalCount: 12, meanScoreInterval: near(0.37265, 0.67735) });
    expect(summary.scorers.given).toMatchObject({
      interval: near(0.37265, 0.67735),
      trialInterval: near(0.30108, 0.74892),
    });
  });

  it("do not shrink when the same answers are repeated", async () => {
    for (const trials of [1, 7])
      expect((await run([...Array(8).fill(1), 0, 0], { trials })).summary.passRateInterval).toEqual(
        near(0.49016, 0.94332),
      );
  });

  it("leave room for failure when all passes, and are absent for one item", async () => {
    expect((await run([1, 1, 1, 1, 1])).summary.passRateInterval).toEqual(near(0.56552, 1));
    expect((await run([1])).summary).toMatchObject({ meanScoreInterval: null, meanScoreTrialInterval: null });
  });
});

describe("a comparison", () => {
  it("is a paired t test", async () => {
    const { overall } = await compareRuns(await run([0.9, 0.8, 0.7, 0.6, 0.85]), await run([0.6, 0.7, 0.4, 0.5, 0.65]));
    expect(overall).toMatchObject({
      count: 5,
      delta: expect.closeTo(-0.2, 9),
      interval: near(-0.32417, -0.07583),
      significant: true,
    });
  });

  it("lists lost passes before lower scores, counts a new error as a regression, and a skip as nothing", async () => {
    const comparison = await compareRuns(await run([1, 0.5, 1, 0, 1, 1]), await run([0.6, 0.4, throwing, 1, null, 1]));
    expect(comparison.regressed.map(({ itemId }) => itemId)).toEqual(["i1", "i2", "i0"]);
    expect(comparison).toMatchObject({
      pairedCount: 6,
      overall: { count: 4, significant: false },
      improved: [{ itemId: "i3", delta: 1 }],
    });
  });

  it("pairs by id, whatever the order, and leaves out items and scorers that changed", async () => {
    const items = (...pairs) => ({ items: pairs.map(([id, input]) => ({ id, input })) });
    const before = await run([1, 0, 1, 1], { dataset: items(["a", 1], ["b", 1], ["c", 1], ["d", 1]) });
    const scorers = [
      { scorer: asGiven, threshold: 0.5 },
      { id: "new", scorer: asGiven, buildPayload: () => ({ output: 0 }) },
    ];
    const after = await run([0, 1, 0, 0], { dataset: items(["b", 1], ["a", 1], ["c", 2], ["e", 1]), scorers });
    expect(await compareRuns(JSON.parse(JSON.stringify(before)), after)).toMatchObject({
      pairedCount: 2,
      changedCount: 1,
      addedCount: 1,
      removedCount: 1,
      regressedCount: 0,
      overall: { delta: 0 },
    });
  });
});
