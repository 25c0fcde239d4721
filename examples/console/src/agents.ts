import { setTimeout as pause } from "node:timers/promises";
import { Agent, createEmailRedactorGuardrail } from "@keelson/core";
import { type Responder, scriptedModel } from "@keelson/testing";
import { z } from "zod";
import { findOrder, refund, trackParcel } from "./tools.ts";

const order = z.object({
  orderId: z.string(),
  item: z.string(),
  quantity: z.number(),
  total: z.number(),
  status: z.string(),
});
const numbersIn = (text: string) => text.match(/\d+/g) ?? [];
const call = (name: string, input: object) => ({ toolCalls: [{ name, input }] });

/** Paces a script like a model, so that there is something to watch, and counts a token per four characters. */
function paced(respond: Responder) {
  return scriptedModel(async (request) => {
    await pause(120);
    const answer = await respond(request);
    const reply = typeof answer === "string" ? { text: answer, delayMs: 8 } : answer;
    const tokens = (value: unknown) => Math.ceil(JSON.stringify(value).length / 4);
    return { ...reply, usage: { inputTokens: tokens(request.prompt), outputTokens: tokens(answer) } };
  });
}

const shipping = new Agent({
  name: "Shipping",
  purpose: "Tracks parcels.",
  tools: [trackParcel],
  model: paced(({ userText, toolResults: [result] }) => {
    if (!result) return call("track_parcel", { orderId: numbersIn(userText)[0] });
    const { lastSeen, arrives } = z.object({ lastSeen: z.string(), arrives: z.string() }).parse(result.output);
    return `The parcel left the ${lastSeen}, and arrives on **${arrives}**.`;
  }),
});

const billing = new Agent({
  name: "Billing",
  purpose: "Pays refunds.",
  tools: [refund],
  model: paced(({ userText, toolResults: [result] }) => {
    const [orderId, amount] = numbersIn(userText);
    if (!result) return call("refund", { orderId, amount: Number(amount) });
    return z.object({ refunded: z.number() }).safeParse(result.output).success
      ? `I have refunded **£${amount}** for order ${orderId}.`
      : `The refund for order ${orderId} was not approved.`;
  }),
});

export const support = new Agent({
  id: "support",
  name: "Support",
  purpose: 'Helps a chandlery\'s customers. Its model is a script: try "Where is order 1042?" or "Refund order 1043".',
  instructions: "Look the order up, then hand the work to Shipping or Billing.",
  tools: [findOrder],
  subAgents: [shipping, billing],
  outputGuardrails: [createEmailRedactorGuardrail()],
  model: paced(({ userText, toolResults: [result] }) => {
    const [orderId] = numbersIn(userText);
    if (!orderId)
      return "I am a script, and know the orders **1042**, **1043** and **1044**. Ask where one is, or for a refund.";
    if (!result) return call("find_order", { orderId });
    const found = order.safeParse(result.output).data;
    if (found && /refund/i.test(userText))
      return call("delegate_task", {
        task: `Refund order ${orderId}, worth ${found.total}.`,
        targetAgents: ["Billing"],
      });
    if (found) return call("delegate_task", { task: `Track order ${orderId}.`, targetAgents: ["Shipping"] });
    const response = z.array(z.object({ response: z.string() })).safeParse(result.output).data?.[0]?.response;
    if (!response) return `I cannot find order ${orderId}. Could you check the number?`;
    return `${response}\n\nIs there anything else I can do about order \`${orderId}\`?`;
  }),
});

export const advisor = new Agent({
  id: "advisor",
  name: "Advisor",
  purpose: "Recommends gear. Its model is a script with one answer.",
  instructions: "Compare the options in a table.",
  model: paced(
    () => `## Mooring lines

Choose **nylon**: it stretches, which spares your cleats.

| Boat length | Diameter | Price per metre |
| --- | --- | ---: |
| Up to 8 m | 12 mm | £2.40 |
| 8 to 12 m | 16 mm | £3.90 |

1. Buy two lines of the boat's length.
2. Add two springs, half as long again.`,
  ),
});

export const writer = new Agent({
  name: "Writer",
  instructions: "Write a short confirmation.",
  model: paced(({ userText }) => `Thank you. Order ${numbersIn(userText)[0]} is packed and leaves today.`),
});
