import { Agent, andThen, createWorkflowChain, type Memory } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";

const item = z.object({ name: z.string(), price: z.number().positive() });

const judge = new Agent({
  name: "judge",
  instructions: "Say whether a refund needs a person's approval.",
  model: scriptedModel(() => ({ object: { needsApproval: true, reason: "The order is over a year old." } })),
});

export function defineRefund(memory: Memory, pay: (name: string, idempotencyKey: string) => void) {
  return createWorkflowChain({
    id: "refund",
    input: z.object({ items: z.array(item) }),
    result: z.object({ refunded: z.number() }),
    resumeSchema: z.object({ approved: z.boolean() }),
    memory,
    leaseMs: 1000,
  })
    .andAgent(({ data }) => `Refund these? ${JSON.stringify(data.items)}`, judge, {
      schema: z.object({ needsApproval: z.boolean(), reason: z.string() }),
    })
    .andThen({
      id: "approve",
      execute: ({ data, resumeData, suspend, bail, getInitData }) => {
        if (data.needsApproval && !resumeData) suspend(data.reason);
        if (resumeData?.approved === false) bail({ refunded: 0 });
        return getInitData().items;
      },
    })
    .andForEach({
      id: "items",
      step: andThen({
        id: "pay",
        execute: ({ data, idempotencyKey }) => {
          pay(data.name, idempotencyKey);
          return data.price;
        },
      }),
    })
    .andThen({ id: "total", execute: ({ data }) => ({ refunded: data.reduce((sum, price) => sum + price, 0) }) });
}
