import { Agent, buildScorer } from "@keelson/core";
import { createAnswerCorrectnessScorer, scorers } from "@keelson/scorers";
import { scriptedModel } from "@keelson/testing";
import { createExperiment, runExperiment } from "./index.ts";

const model = scriptedModel("Hi.");

const length = buildScorer({ id: "length" })
  .score(({ payload }) => ({
    score: 1,
    metadata: { actual: String(payload.output).length, least: Number(payload.least) },
  }))
  // @ts-expect-error The score stage's metadata has no such field.
  .reason(({ results }) => ({ reason: `${results.raw.actual.toFixed()} ${results.raw.typo}` }))
  .build();

const typed = buildScorer<{ text: string }, { goal: number }>({ id: "typed", params: { goal: 1 } })
  .prepare(({ payload }) => payload.text.split(" "))
  .score(({ results, params }) => results.prepare.length / params.goal)
  .build();

const agent = new Agent({
  name: "support",
  model,
  eval: {
    scorers: {
      length: {
        scorer: length,
        onResult: ({ result, feedback }) =>
          feedback.save({
            key: "k",
            value: result.metadata?.label ?? null,
            score: result.score ?? null,
            comment: result.metadata?.reason ?? null,
          }),
      },
      typed: { scorer: typed, buildPayload: ({ output }) => ({ text: output.trim() }) },
    },
  },
});

createExperiment({
  id: "stored items are text unless told otherwise",
  dataset: { name: "qa" },
  runner: async ({ item }) => ({ output: (await agent.generateText(item.input)).text }),
  scorers: [
    scorers.exactMatch,
    scorers.listContains,
    scorers.moderation,
    typed,
    { scorer: createAnswerCorrectnessScorer({ model }), threshold: 0.9 },
  ],
  passCriteria: [{ type: "meanScore", min: 0.8 }, { type: "noRegression" }],
});

const inferred = createExperiment({
  id: "inline items give the types",
  dataset: { items: [{ id: "1", input: { amount: 1 }, expected: 2 }] },
  // @ts-expect-error The input is not text here.
  runner: ({ item }) => item.input.amount.toFixed() + item.input.trim(),
});
const result = await runExperiment(inferred, { onItem: ({ item }) => item.input.amount.toFixed() });
await runExperiment(inferred, { baseline: result });

createExperiment({
  id: "so does a resolver",
  dataset: { resolve: async () => ({ items: [{ input: 1 }], total: 1 }) },
  runner: ({ item }) => item.input.toFixed(),
});
