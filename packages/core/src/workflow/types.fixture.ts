import { expectTypeOf } from "vitest";
import { z } from "zod/v4";
import { z as z3 } from "zod3";
import type { Agent } from "../agent/agent.ts";
import {
  type AnyWorkflow,
  andAgent,
  andAll,
  andBranch,
  andForEach,
  andMap,
  andRace,
  andSleep,
  andThen,
  andWhen,
  andWorkflow,
  createWorkflow,
  createWorkflowChain,
  Workflow,
  type WorkflowExecuteContext,
} from "./index.ts";

const order = z.object({
  id: z.string(),
  items: z.array(z.object({ price: z.number() })),
  rush: z.boolean().default(false),
});
const resumeSchema = z.object({ approved: z.boolean() });
const start = () =>
  createWorkflowChain({ id: "a", input: order, resumeSchema, suspendSchema: z.object({ total: z.number() }) });
const outputOf = async <Result>(workflow: Workflow<never, Result>) => (await workflow.restart("")).result as Result;

const basic = start().andThen({
  id: "total",
  execute: async ({ data, resumeData, getInitData }, { suspend }) => {
    expectTypeOf(data.rush).toEqualTypeOf<boolean>();
    expectTypeOf(getInitData().id).toEqualTypeOf<string>();
    expectTypeOf(resumeData).toEqualTypeOf<{ approved: boolean } | undefined>();
    // @ts-expect-error the suspend schema wants a number
    suspend({ total: "1" });
    return { total: data.items.length };
  },
});
expectTypeOf(await outputOf(basic)).toEqualTypeOf<{ total: number }>();
await basic.run({ id: "1", items: [] });
// @ts-expect-error the id must be text
await basic.run({ id: 1, items: [] });
export const any: AnyWorkflow[] = [basic, basic.toWorkflow()];

start().andThen({
  id: "own-schemas",
  resumeSchema: z.object({ code: z.string() }),
  execute: ({ resumeData }) => expectTypeOf(resumeData).toEqualTypeOf<{ code: string } | undefined>(),
});
const parsed = start().andThen({ id: "parsed", outputSchema: z.coerce.date(), execute: () => "2030-01-01" });
expectTypeOf(await outputOf(parsed)).toEqualTypeOf<Date>();
// @ts-expect-error the data has no such field
start().andThen({ id: "wrong", execute: ({ data }) => data.phone });
// @ts-expect-error an annotation cannot claim other data
start().andThen({ id: "wrong", execute: ({ data }: WorkflowExecuteContext<number>) => data });

const all = start().andAll({
  id: "all",
  steps: [
    andThen({ id: "id", execute: ({ data }) => data.id }),
    andThen({ id: "count", execute: ({ getInitData }) => getInitData().items.length }),
  ],
});
expectTypeOf(await outputOf(all)).toEqualTypeOf<[string, number]>();

const made = start().andAll({
  id: "all",
  steps: ({ data }) => data.items.map((item, at) => andThen({ id: `${at}`, execute: () => item.price })),
});
expectTypeOf(await outputOf(made)).toEqualTypeOf<number[]>();

const branches = start().andBranch({
  id: "branch",
  branches: [
    { condition: ({ data }) => data.rush, step: andThen({ id: "id", execute: ({ data }) => data.id }) },
    { condition: () => true, step: andThen({ id: "one", execute: () => 1 }) },
  ],
});
expectTypeOf(await outputOf(branches)).toEqualTypeOf<[string | undefined, number | undefined]>();

const each = start().andForEach({
  id: "each",
  items: ({ data }) => data.items,
  step: andThen({ id: "price", execute: ({ data }: WorkflowExecuteContext<{ price: number }>) => data.price }),
});
start().andForEach({
  id: "",
  items: ({ data }) => data.items,
  // @ts-expect-error the items are not text
  step: andThen({ id: "", inputSchema: z.string(), execute: () => 1 }),
});
expectTypeOf(await outputOf(each)).toEqualTypeOf<number[]>();
const eachMapped = start().andForEach({
  id: "each",
  items: ({ data }) => data.items,
  map: ({ data }, item, index) => ({ label: `${data.id}${index}`, price: item.price }),
  step: andThen({ id: "label", inputSchema: z.object({ label: z.string() }), execute: ({ data }) => data.label }),
});
expectTypeOf(await outputOf(eachMapped)).toEqualTypeOf<string[]>();
const eachOfData = each.andForEach({
  id: "text",
  step: andWhen({
    id: "big",
    condition: ({ data }) => data > 1,
    step: andThen({ id: "fixed", execute: ({ data }) => data.toFixed() }),
  }),
});
expectTypeOf(await outputOf(eachOfData)).toEqualTypeOf<(number | string)[]>();

const mapped = start().andMap({
  id: "map",
  map: {
    id: { source: "data", path: "id" },
    kind: { source: "value", value: "order" },
    count: { source: "fn", fn: async ({ data }) => data.items.length },
    user: { source: "context", key: "user" },
  },
});
expectTypeOf(await outputOf(mapped)).toEqualTypeOf<{ id: string; kind: "order"; count: number; user: unknown }>();

const deep = basic.andWhen({
  id: "when",
  condition: ({ data }) => data.total > 0,
  step: andAll({
    id: "all",
    steps: [
      andRace({
        id: "race",
        steps: [
          andSleep({ id: "nap", duration: ({ data }) => data.total }),
          andThen({ id: "yes", execute: ({ resumeData }) => resumeData?.approved ?? false }),
        ],
      }),
      andBranch({
        id: "branch",
        branches: [
          {
            condition: ({ data }) => data.total > 1,
            step: andMap({ id: "map", map: { sum: { source: "data", path: "total" } } }),
          },
        ],
      }),
      andForEach({
        id: "each",
        items: ({ data }) => [data.total],
        step: andThen({ id: "text", inputSchema: z.number(), execute: ({ data }) => data.toFixed() }),
      }),
    ],
  }),
});
expectTypeOf(await outputOf(deep)).toEqualTypeOf<
  { total: number } | [{ total: number } | boolean, [{ sum: number } | undefined], string[]]
>();

const looped = basic.andDoWhile({
  id: "loop",
  step: andThen({ id: "add", execute: ({ data }) => ({ total: data.total + 1 }) }),
  condition: ({ data }) => data.total < 3,
});
expectTypeOf(await outputOf(looped)).toEqualTypeOf<{ total: number }>();

declare const agent: Agent;
const asked = start().andAgent(({ data }) => data.id, agent, { schema: z.object({ risk: z.number() }), maxSteps: 2 });
expectTypeOf(await outputOf(asked)).toEqualTypeOf<{ risk: number }>();
expectTypeOf(
  await outputOf(asked.andAgent("Sum up.", agent, {}, (text, { data }) => ({ ...data, text }))),
).toEqualTypeOf<{ risk: number; text: string }>();
expectTypeOf(await outputOf(start().andAll({ id: "", steps: [andAgent(({ data }) => data.id, agent)] }))).toEqualTypeOf<
  [string]
>();
expectTypeOf(await outputOf(agent.toWorkflow())).toEqualTypeOf<string>();

const double = new Workflow({ name: "double", input: z.object({ total: z.number() }), run: ({ total }) => total * 2 });
expectTypeOf(await outputOf(basic.andWorkflow(double))).toEqualTypeOf<number>();
// @ts-expect-error an order is not this workflow's input
start().andWorkflow(double);

const listed = createWorkflow(
  { id: "b", input: z3.object({ n: z3.number() }) },
  andThen({ id: "total", execute: ({ data }) => ({ total: data.n }) }),
  andWorkflow(double),
  andThen({ id: "text", execute: async ({ data, getInitData }) => data.toFixed(getInitData().n) }),
);
expectTypeOf(await outputOf(listed)).toEqualTypeOf<string>();
expectTypeOf(await outputOf(createWorkflowChain({ id: "c", result: z.boolean() }))).toEqualTypeOf<boolean>();

const long = createWorkflowChain({ id: "long", input: z3.object({ s0: z3.number() }) })
  .andThen({ id: "s1", execute: async ({ data }) => ({ ...data, s1: data.s0 + 1 }) })
  .andThen({ id: "s2", execute: async ({ data }) => ({ ...data, s2: data.s1 + 1 }) })
  .andThen({ id: "s3", execute: async ({ data }) => ({ ...data, s3: data.s2 + 1 }) })
  .andThen({ id: "s4", execute: async ({ data }) => ({ ...data, s4: data.s3 + 1 }) })
  .andThen({ id: "s5", execute: async ({ data }) => ({ ...data, s5: data.s4 + 1 }) })
  .andThen({ id: "s6", execute: async ({ data }) => ({ ...data, s6: data.s5 + 1 }) })
  .andThen({ id: "s7", execute: async ({ data }) => ({ ...data, s7: data.s6 + 1 }) })
  .andThen({ id: "s8", execute: async ({ data }) => ({ ...data, s8: data.s7 + 1 }) })
  .andThen({ id: "s9", execute: async ({ data }) => ({ ...data, s9: data.s8 + 1 }) })
  .andThen({ id: "s10", execute: async ({ data }) => ({ ...data, s10: data.s9 + 1 }) })
  .andThen({ id: "s11", execute: async ({ data }) => ({ ...data, s11: data.s10 + 1 }) })
  .andThen({ id: "s12", execute: async ({ data }) => ({ ...data, s12: data.s11 + 1 }) })
  .andThen({ id: "s13", execute: async ({ data }) => ({ ...data, s13: data.s12 + 1 }) })
  .andThen({ id: "s14", execute: async ({ data }) => ({ ...data, s14: data.s13 + 1 }) })
  .andThen({ id: "s15", execute: async ({ data }) => ({ ...data, s15: data.s14 + 1 }) })
  .andThen({ id: "s16", execute: async ({ data }) => ({ ...data, s16: data.s15 + 1 }) })
  .andThen({ id: "s17", execute: async ({ data }) => ({ ...data, s17: data.s16 + 1 }) })
  .andThen({ id: "s18", execute: async ({ data }) => ({ ...data, s18: data.s17 + 1 }) })
  .andThen({ id: "s19", execute: async ({ data }) => ({ ...data, s19: data.s18 + 1 }) })
  .andThen({ id: "s20", execute: async ({ data }) => ({ ...data, s20: data.s19 + 1 }) })
  .andThen({ id: "s21", execute: async ({ data }) => ({ ...data, s21: data.s20 + 1 }) })
  .andThen({ id: "s22", execute: async ({ data }) => ({ ...data, s22: data.s21 + 1 }) })
  .andThen({ id: "s23", execute: async ({ data }) => ({ ...data, s23: data.s22 + 1 }) })
  .andThen({ id: "s24", execute: async ({ data }) => ({ ...data, s24: data.s23 + 1 }) })
  .andThen({ id: "s25", execute: async ({ data }) => ({ ...data, s25: data.s24 + 1 }) })
  .andThen({ id: "s26", execute: async ({ data }) => ({ ...data, s26: data.s25 + 1 }) })
  .andThen({ id: "s27", execute: async ({ data }) => ({ ...data, s27: data.s26 + 1 }) })
  .andThen({ id: "s28", execute: async ({ data }) => ({ ...data, s28: data.s27 + 1 }) })
  .andThen({ id: "s29", execute: async ({ data }) => ({ ...data, s29: data.s28 + 1 }) })
  .andThen({ id: "s30", execute: async ({ data }) => ({ ...data, s30: data.s29 + 1 }) })
  .andThen({ id: "s31", execute: async ({ data }) => ({ ...data, s31: data.s30 + 1 }) })
  .andThen({ id: "s32", execute: async ({ data }) => ({ ...data, s32: data.s31 + 1 }) })
  .andThen({ id: "s33", execute: async ({ data }) => ({ ...data, s33: data.s32 + 1 }) })
  .andThen({ id: "s34", execute: async ({ data }) => ({ ...data, s34: data.s33 + 1 }) })
  .andThen({ id: "s35", execute: async ({ data }) => ({ ...data, s35: data.s34 + 1 }) })
  .andThen({ id: "s36", execute: async ({ data }) => ({ ...data, s36: data.s35 + 1 }) })
  .andThen({ id: "s37", execute: async ({ data }) => ({ ...data, s37: data.s36 + 1 }) })
  .andThen({ id: "s38", execute: async ({ data }) => ({ ...data, s38: data.s37 + 1 }) })
  .andThen({ id: "s39", execute: async ({ data }) => ({ ...data, s39: data.s38 + 1 }) })
  .andThen({ id: "s40", execute: async ({ data }) => ({ ...data, s40: data.s39 + 1 }) });
expectTypeOf((await outputOf(long)).s40).toEqualTypeOf<number>();
expectTypeOf((await outputOf(long)).s0).toEqualTypeOf<number>();
// @ts-expect-error there are only forty
(await outputOf(long)).s41;
