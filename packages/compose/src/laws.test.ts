import { scriptedModel } from "@keelson/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { composable, compose, createAgent, createPipeline, identity } from "./index.ts";

/** An agent's recipe: what it answers, which inputs fail, and whether a model or a function is behind it. */
const recipe = fc.record({
  answer: fc.func(fc.stringMatching(/^[a-z]{1,4}$/)),
  luck: fc.func(fc.nat(5)),
  modelled: fc.boolean(),
});
const change = fc.func(fc.string({ minLength: 1 }));
const input = fc.stringMatching(/^[a-z]{1,8}$/);

/** Two compositions are equal if they give the same outcome through the same calls in the same order. */
async function behaviour(recipes, build, given) {
  const calls = [];
  const agents = recipes.map(({ answer, luck, modelled }, index) => {
    const name = `agent-${index}`;
    const execute = (text) => {
      calls.push([name, text]);
      if (luck(text) === 0) throw new Error(`${name} failed`);
      return answer(text);
    };
    return modelled
      ? createAgent({ name, maxRetries: 0, model: scriptedModel(({ userText }) => execute(userText)) })
      : composable({ name, execute });
  });
  const outcome = await build(...agents)
    .run(given)
    .catch((error) => ({ failed: error.message }));
  return { outcome, calls };
}

const reactToSimple = (agent) =>
  composable({ name: agent.name, execute: async (text) => (await agent.executeWithTrace(text)).finalOutput });

it.each([
  ["left identity", () => [(a) => compose(identity(), a), (a) => a]],
  ["right identity", () => [(a) => compose(a, identity()), (a) => a]],
  ["associativity", () => [(a, b, c) => compose(compose(a, b), c), (a, b, c) => compose(a, compose(b, c))]],
  [
    "a pipeline is a composition",
    () => [(a, b, c) => createPipeline([a, b, c]), (a, b, c) => compose(a, compose(b, c))],
  ],
  ["map keeps identity", () => [(a) => a.map((x) => x), (a) => a]],
  ["map keeps composition", (f, g) => [(a) => a.map(f).map(g), (a) => a.map((x) => g(f(x)))]],
  ["dropping the trace is natural", (f) => [(a) => reactToSimple(a).map(f), (a) => reactToSimple(a.map(f))]],
])("%s", async (_law, sides) => {
  const property = fc.asyncProperty(
    fc.tuple(recipe, recipe, recipe),
    change,
    change,
    input,
    async (recipes, f, g, given) => {
      const [left, right] = sides(f, g);
      const expected = await behaviour(recipes, right, given);
      expect(expected.calls[0]).toEqual(["agent-0", given]);
      expect(await behaviour(recipes, left, given)).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 60 });
});
