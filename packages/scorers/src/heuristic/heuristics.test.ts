import { describe, expect, it } from "vitest";
import { createToolCallAccuracyScorerCode, scorers } from "../index.ts";

const run = (name, output, expected) => scorers[name].run({ payload: { output, expected } });

describe("heuristic scorers", () => {
  it.each([
    ["exactMatch", "7", "007", 0],
    ["exactMatch", 7n, "7", 1],
    ["exactMatch", new Map([["a", 1]]), new Map([["a", 2]]), 0],
    ["levenshtein", "kitten", "sitting", 4 / 7],
    ["levenshtein", undefined, "undefined", 0],
    ["numericDiff", " 3\n", "1", 0.5],
    ["numericDiff", 1.5e308, 0.5e308, 0.5],
    ["numericDiff", "", 0, 0],
    ["numericDiff", "about 3", 3, 0],
    ["jsonDiff", '{"b": 1, "a": "x"}', { a: "x", b: 3 }, 0.75],
    ["jsonDiff", { constructor: null }, {}, 1],
    ["jsonDiff", { at: new Date(0) }, { at: "1970-01-01T00:00:00.000Z" }, 1],
    ["listContains", ["b", "a"], '["a", "b"]', 1],
    ["listContains", "a, b", ["a", "b"], 0],
  ])("%s scores %o against %o", async (name, output, expected, score) => {
    const result = await run(name, output, expected);
    expect(result.status).toBe("success");
    expect(result.score).toBeCloseTo(score, 12);
  });

  it.each(["exactMatch", "levenshtein", "numericDiff", "jsonDiff", "listContains"])(
    "%s skips an item with nothing expected",
    async (name) => {
      expect(await run(name, undefined, undefined)).toMatchObject({ status: "skipped", score: null });
    },
  );

  it("report a bad expected value, or input past a limit, as an error", async () => {
    const deep = `${"[".repeat(300)}${"]".repeat(300)}`;
    expect((await run("numericDiff", 1, "1,500")).error).toContain('not "1,500"');
    expect((await run("listContains", ["a"], "a")).error).toContain("must be an array");
    expect((await run("levenshtein", "a".repeat(1e6), "b".repeat(1e6))).error).toContain("TOO_LARGE");
    expect((await run("listContains", Array(1001).fill("a"), ["a"])).error).toContain("TOO_LARGE");
    expect((await run("jsonDiff", deep, deep)).error).toContain("200 levels");
  });
});

describe("tool-call accuracy", () => {
  it.each([
    [{ expectedTool: "a" }, "b a", 1],
    [{ expectedTool: "a" }, "b", 0],
    [{ expectedTool: "a", strictMode: true }, "a a", 0],
    [{ expectedToolOrder: ["a", "b"] }, "a x b", 1],
    [{ expectedToolOrder: ["a", "b"] }, "b a", 0],
    [{ expectedToolOrder: ["a", "a"] }, "a", 0],
    [{ expectedToolOrder: ["a", "b"], strictMode: true }, "a b", 1],
    [{ expectedToolOrder: ["a", "b"], strictMode: true }, "a x b", 0],
    [{ expectedToolOrder: [] }, "a", 0],
  ])("with %j scores the calls %s as %d", async (options, calls, score) => {
    const toolCalls = calls.split(" ").map((toolName) => ({ toolName }));
    expect((await createToolCallAccuracyScorerCode(options).run({ payload: { toolCalls } })).score).toBe(score);
  });

  it("reads what is expected from the item, and says when the calls are missing", async () => {
    const score = (payload) => scorers.toolCallAccuracy.run({ payload });
    expect((await score({ expectedToolOrder: '["a"]', toolCalls: ["a"] })).score).toBe(1);
    expect((await score({ expectedTool: "a" })).error).toContain('needs "toolCalls"');
    expect((await score({ toolCalls: [] })).status).toBe("skipped");
  });
});
