import { Agent, createTool } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";

/** An agent that asks to refund 250, and then says how that went. `paid` lists the refunds that really ran. */
export function refundingAgent(options = {}) {
  const paid = [];
  const refund = createTool({
    name: "refund",
    description: "Pays back.",
    parameters: z.object({ amount: z.number() }),
    needsApproval: true,
    execute: ({ amount }) => paid.push(amount) && "paid",
  });
  const model = scriptedModel(({ toolResults: [result] }) => {
    if (!result) return { toolCalls: [{ name: "refund", input: { amount: 250 } }] };
    return result.output === "paid" ? "It is refunded." : "It stays unpaid.";
  });
  return { agent: new Agent({ name: "billing", model, tools: [refund], ...options }), model, paid };
}

/** An agent whose one tool call lasts until the test settles `gate`. */
export function gatedAgent(options = {}) {
  const gate = Promise.withResolvers();
  const weigh = createTool({
    name: "weigh",
    description: "Weighs.",
    parameters: z.object({ parcel: z.string() }),
    execute: () => gate.promise,
  });
  const model = scriptedModel(({ toolResults }) =>
    toolResults.length > 0
      ? { text: "It is **heavy**.", usage: { inputTokens: 1200, outputTokens: 34 } }
      : { toolCalls: [{ name: "weigh", input: { parcel: "P-7" } }], usage: { inputTokens: 100, outputTokens: 6 } },
  );
  return { agent: new Agent({ name: "scales", model, tools: [weigh], ...options }), gate };
}

export async function callA2A(origin, agentId, method, params) {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  const response = await fetch(`${origin}/a2a/${agentId}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
  });
  return (await response.json()).result;
}

export function sendTask(origin, agentId, part) {
  const message = { kind: "message", role: "user", messageId: crypto.randomUUID(), parts: [part] };
  return callA2A(origin, agentId, "message/send", { message });
}
