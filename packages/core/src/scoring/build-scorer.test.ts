import { describe, expect, it } from "vitest";
import { buildScorer } from "../index.ts";

describe("buildScorer", () => {
  it("hands each stage what the earlier ones returned, in a fixed order", async () => {
    const result = await buildScorer({ id: "words", params: { goal: 8, unit: "words" } })
      .reason(({ score, results, params }) => `${results.raw.count} ${params.unit} give ${score}`)
      .score(({ results, params }) => ({ score: results.analyze / params.goal, metadata: { count: results.analyze } }))
      .analyze(async ({ results }) => results.prepare.length)
      .prepare(({ payload }) => payload.output.split(" "))
      .run({ payload: { output: "a b c" }, params: { goal: 4 } });
    expect(result).toEqual({ status: "success", score: 0.75, metadata: { count: 3 }, reason: "3 words give 0.75" });
  });

  it("takes parameters from the payload, and a reason as an object", async () => {
    const scorer = buildScorer({ id: "p", params: (payload) => ({ n: payload.n }) })
      .score(({ params }) => params.n)
      .reason(() => ({ reason: "why", metadata: { more: 1 } }))
      .build();
    expect(await scorer.run({ payload: { n: 0 } })).toEqual({
      status: "success",
      score: 0,
      reason: "why",
      metadata: { more: 1 },
    });
  });

  it.each([Number.NaN, Infinity, "1", undefined, true, {}])(
    "reports the score %s as an error, not as a score",
    async (score) => {
      const result = await buildScorer({ id: "bad" })
        .score(() => score)
        .run({ payload: {} });
      expect(result).toMatchObject({ status: "error", score: null, error: expect.stringContaining("SCORE_INVALID") });
    },
  );

  it("skips on null, and reports a stage that throws", async () => {
    const skipping = buildScorer({ id: "s" }).score(() => ({ score: null, reason: "nothing to compare" }));
    expect(await skipping.run({ payload: {} })).toEqual({
      status: "skipped",
      score: null,
      reason: "nothing to compare",
    });
    const failing = skipping.prepare(() => Promise.reject(new Error("down")));
    expect(await failing.run({ payload: {} })).toEqual({ status: "error", score: null, error: "down" });
  });

  it("keeps a built scorer apart from later changes to its builder", async () => {
    const builder = buildScorer({ id: "s" }).score(() => 1);
    const scorer = builder.build();
    builder.score(() => 0);
    expect((await scorer.run({ payload: {} })).score).toBe(1);
  });

  it("refuses a scorer with no id, no score stage or an impossible rate", () => {
    expect(() => buildScorer({})).toThrow("needs an id");
    expect(() => buildScorer({ id: "s" }).build()).toThrow(".score()");
    expect(() => buildScorer({ id: "s", sampling: { type: "ratio", rate: 5 } })).toThrow("between 0 and 1");
  });
});
