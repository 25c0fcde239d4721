import { type LanguageModel, tool as sdkTool } from "ai";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { Agent, createTool, Output } from "../index.ts";

declare const model: LanguageModel;

const tools = [
  createTool({
    name: "a",
    description: "",
    parameters: z.object({ n: z.number() }),
    execute: ({ n }) => n.toFixed(),
    needsApproval: ({ n }) => n > 1,
  }),
  createTool({
    name: "b",
    description: "",
    parameters: z3.object({ s: z3.string() }),
    execute: async ({ s }) => s.length,
    toModelOutput: ({ output }) => ({ type: "text", value: output.toFixed() }),
  }),
  createTool({
    name: "c",
    description: "",
    parameters: v.object({ on: v.boolean() }),
    execute: ({ on }) => expectTypeOf(on).toEqualTypeOf<boolean>(),
  }),
];
const agent = new Agent({ name: "a", model, tools });
new Agent({
  name: "b",
  model,
  tools: { weather: sdkTool({ inputSchema: z.object({ city: z.string() }), execute: ({ city }) => city }) },
});
// @ts-expect-error only a supervisor has a supervisorConfig
new Agent({ name: "c", model, supervisorConfig: {} });

const schema = z.object({ n: z.number() });
expectTypeOf((await agent.generateText("")).output).toEqualTypeOf<string>();
expectTypeOf((await agent.generateText("", { output: Output.object({ schema }) })).output).toEqualTypeOf<{
  n: number;
}>();
expectTypeOf((await agent.generateObject("", schema)).object).toEqualTypeOf<{ n: number }>();
expectTypeOf(await (await agent.streamObject("", z3.object({ s: z3.string() }))).object).toEqualTypeOf<{ s: string }>();
for await (const partial of (await agent.streamObject("", schema)).partialObjectStream)
  expectTypeOf(partial.n).toEqualTypeOf<number | undefined>();
