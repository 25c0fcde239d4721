import { describe, expect, it } from "vitest";
import { asGiven, run, throwing } from "../evals.fixture.ts";

const gate = async (outputs, passCriteria, config) => (await run(outputs, { passCriteria, ...config })).summary;
const anyRate = { type: "passRate", min: 0 };

describe("the gate", () => {
  it("needs every criterion but the warnings", async () => {
    const criteria = [
      { type: "passRate", min: 0.5 },
      { type: "meanScore", min: 0.6, scorerId: "given", severity: "warn", label: "Nice to have" },
    ];
    expect(await gate([1, 0], criteria)).toMatchObject({
      passed: true,
      criteria: [
        { passed: true, actual: 0.5 },
        { passed: false, actual: 0.5, label: "Nice to have" },
      ],
    });
    expect((await gate([1, 0, 0], criteria)).passed).toBe(false);
  });

  it("is not decided by a rounding error", async () => {
    expect((await gate([0.7, 0.1, 0.1], { type: "meanScore", min: 0.3 })).passed).toBe(true);
    expect(
      (await gate([1 - 0.9], { type: "passRate", min: 1 }, { scorers: [{ scorer: asGiven, threshold: 0.1 }] })).passed,
    ).toBe(true);
  });

  it.each([
    ["is empty", []],
    ["skips everything", [null, null]],
    ["has an error", [1, 1, 1, throwing]],
    ["has a scorer that fails", [1, "boom"]],
  ])("stays shut for a run that %s, with criteria or none", async (_, outputs) => {
    expect(await gate(outputs, anyRate)).toMatchObject({
      passed: false,
      criteria: [{ passed: false }],
      problems: [expect.any(String)],
    });
    expect((await gate(outputs, undefined)).passed).toBe(false);
  });

  it("stays shut when a scorer with a threshold never scored", async () => {
    const idle = { id: "idle", scorer: asGiven, threshold: 1, buildPayload: () => ({ output: null }) };
    const { problems } = await gate([1], anyRate, { scorers: [{ scorer: asGiven, threshold: 1 }, idle] });
    expect(problems).toEqual(['Scorer "idle" has a threshold, and scored no item.']);
  });

  it("opens for errors and emptiness only as far as it is told to", async () => {
    expect((await gate([1, 1, 1, throwing], anyRate, { maxErrorRate: 0.25 })).passed).toBe(true);
    expect((await gate([1, 1, throwing], anyRate, { maxErrorRate: 0.25 })).passed).toBe(false);
    expect((await gate([throwing], anyRate, { maxErrorRate: 1 })).passed).toBe(false);
    expect((await gate([], anyRate, { allowEmpty: true })).passed).toBe(true);
  });

  it("counts only full marks for a pass rate that has no threshold to go by", async () => {
    for (const scorerId of [undefined, "given"]) {
      const { criteria } = await gate([1, 0.9], { type: "passRate", min: 1, scorerId }, { scorers: [asGiven] });
      expect(criteria).toMatchObject([{ passed: false, actual: 0.5, reason: expect.stringContaining("No threshold") }]);
    }
  });

  it.each([
    [{}, false],
    [{ maxDrop: 0.25 }, true],
    [{ maxDrop: 0.25, maxRegressedItems: 0 }, false],
    [{ onlyIfSignificant: true }, true],
  ])("holds a fall of 0.25 in one of four items against noRegression %j", async (options, passed) => {
    const baseline = await run([1, 1, 1, 1]);
    expect(await gate([1, 1, 1, 0], { type: "noRegression", ...options }, { baseline })).toMatchObject({
      passed,
      criteria: [{ actual: -0.25 }],
    });
  });

  it("does not pass noRegression with nothing to compare", async () => {
    expect((await gate([1], { type: "noRegression" })).passed).toBe(false);
    const baseline = await run([1], { dataset: { items: [{ id: "other", input: "q" }] } });
    expect((await gate([1], { type: "noRegression", allowMissingBaseline: true }, { baseline })).passed).toBe(false);
  });
});
