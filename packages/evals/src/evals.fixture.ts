import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildScorer } from "@keelson/core";
import { onTestFinished } from "vitest";
import { createExperiment, runExperiment } from "./index.ts";

/** Scores the output as it is: a number, `null` to skip, or "boom" to fail. */
export const asGiven = buildScorer({ id: "given" })
  .score(({ payload: { output } }) => (output === "boom" ? Promise.reject(new Error("boom")) : output))
  .build();

/** An experiment with one item for each of `outputs`. A function is called, with the runner's context. */
export function scoring(outputs, config = {}) {
  return createExperiment({
    id: "exp",
    dataset: { items: outputs.map((_, index) => ({ id: `i${index}`, input: `q${index}` })) },
    runner: (context) =>
      typeof outputs[context.index] === "function" ? outputs[context.index](context) : outputs[context.index],
    scorers: [{ scorer: asGiven, threshold: 0.5 }],
    ...config,
  });
}

export const run = (outputs, config, options) => runExperiment(scoring(outputs, config), options);
export const throwing = () => Promise.reject(new Error("down"));

export function tempFile(name, content = "") {
  const folder = mkdtempSync(join(tmpdir(), "keelson-evals-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
