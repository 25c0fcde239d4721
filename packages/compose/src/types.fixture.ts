// Compiled by combinators.test.ts, and never run.
import { expectTypeOf } from "vitest";
import { z } from "zod";
import {
  compose,
  createAgent,
  createMemory,
  createPipeline,
  createStatefulAgent,
  createSupervisor,
  fallback,
  handoff,
  type InputOf,
  type OutputOf,
  parallel,
  retry,
  trace,
} from "./index.ts";

type Research = { findings: string[]; confidence: number };
const researcher = createAgent({
  name: "researcher",
  inputSchema: z.object({ query: z.string(), depth: z.enum(["shallow", "deep"]).default("shallow") }),
  outputSchema: z.object({ findings: z.array(z.string()), confidence: z.number() }),
});
const writer = createAgent({ name: "writer", inputSchema: z.object({ facts: z.array(z.string()) }) });
const reviewer = createAgent({ name: "reviewer", outputSchema: z.object({ approved: z.boolean() }) });

expectTypeOf(await researcher.run({ query: "tides" })).toEqualTypeOf<Research>();
expectTypeOf(
  await retry(researcher)
    .map((output) => output.confidence)
    .run({ query: "" }),
).toBeNumber();
// @ts-expect-error the input has the wrong type
researcher.run({ query: 1 });
trace(researcher, { onStart: ({ query }) => query.length, onComplete: ({ findings }) => findings.length });

const written = compose(researcher, writer, (output, input) => ({ facts: [input.query, ...output.findings] }));
expectTypeOf(await compose(written, reviewer).run({ query: "" })).toEqualTypeOf<{ approved: boolean }>();
// @ts-expect-error the output does not fit the next input
compose(researcher, writer);
// @ts-expect-error nor does the transform's
compose(researcher, writer, () => ({ facts: 1 }));
// @ts-expect-error a handoff needs a transform here
handoff({ from: researcher, to: writer });

const toWriter = handoff({
  from: researcher,
  to: writer,
  transform: ({ findings }) => ({ facts: findings }),
  condition: (output) => output.confidence > 0.7,
});
const toReviewer = handoff({ from: writer, to: reviewer });
const pipeline = createPipeline([researcher, toWriter, writer, toReviewer, reviewer]);
expectTypeOf<OutputOf<typeof pipeline>>().toEqualTypeOf<Research | { approved: boolean }>();
expectTypeOf<InputOf<typeof pipeline>>().toEqualTypeOf<InputOf<typeof researcher>>();
expectTypeOf(await createPipeline([toWriter, toReviewer]).run({ query: "" })).toEqualTypeOf<
  Research | { approved: boolean }
>();
expectTypeOf(await createPipeline([writer, reviewer]).run({ facts: [] })).toEqualTypeOf<{ approved: boolean }>();
// @ts-expect-error the output does not fit the next input
createPipeline([researcher, writer]);
// @ts-expect-error the handoff is for another agent
createPipeline([reviewer, toWriter, writer]);

const both = parallel({
  agents: [researcher, writer],
  combiner: (results) => ({ sure: results[0].confidence, text: results[1] }),
});
expectTypeOf(await both.run({ query: "", facts: [] })).toEqualTypeOf<{ sure: number; text: string }>();
// @ts-expect-error the input must suit every agent
both.run({ query: "" });
expectTypeOf(await fallback(researcher, written).run({ query: "" })).toEqualTypeOf<Research | string>();

const memory = createMemory({ type: "graph" });
expectTypeOf((await memory.recall({ entity: "Ada" })).items[0]?.relation).toExtend<string | undefined>();
createAgent({ name: "recaller", memory, tools: [memory.tools.recall] });

const counter = createStatefulAgent({
  name: "counter",
  initialState: { count: 0 },
  transition: ({ count }, action: { by: number }) => ({ count: count + action.by }),
  execute: async (by: number, _state, dispatch) => dispatch({ by }).count,
});
expectTypeOf(await counter.run(1)).toBeNumber();
createSupervisor({
  name: "lead",
  agents: [researcher, writer, counter],
  completionCondition: (state) => state.messages.some((m) => m.content.includes("DONE")),
});
