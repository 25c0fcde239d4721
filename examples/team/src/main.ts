// A supervisor with working memory, a sub-agent whose tool needs approval, and a guardrail. The models are scripted.
import { Agent, createEmailRedactorGuardrail, createTool, Memory } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";

const refund = createTool({
  name: "refund",
  description: "Refunds an order.",
  parameters: z.object({ amount: z.number() }),
  needsApproval: ({ amount }) => amount > 100,
  execute: ({ amount }) => ({ refunded: amount }),
});

const billing = new Agent({
  name: "Billing",
  purpose: "Handles refunds.",
  tools: [refund],
  model: scriptedModel([{ toolCalls: [{ name: "refund", input: { amount: 250 } }] }, "Refunded 250."]),
});

const memory = new Memory({ workingMemory: { enabled: true, scope: "user", schema: z.object({ name: z.string() }) } });

const support = new Agent({
  name: "Support",
  instructions: "Help customers with their orders.",
  memory,
  subAgents: [billing],
  outputGuardrails: [createEmailRedactorGuardrail()],
  model: scriptedModel([
    {
      toolCalls: [
        { name: "update_working_memory", input: { content: { name: "Ada" } } },
        { name: "delegate_task", input: { task: "Refund 250.", targetAgents: ["Billing"] } },
      ],
    },
    "Your 250 is on its way. The receipt went to ada@example.com.",
  ]),
});

console.log("The models are scripted.");
const chat = { userId: "ada", conversationId: "order-7" };
const { approvals } = await support.generateText("I am Ada. Please refund my 250.", chat);

for (const { approvalId, details } of approvals) {
  console.log("Approving:", JSON.stringify(details));
  const stream = await support.streamText(
    [{ role: "tool", content: [{ type: "tool-approval-response", approvalId, approved: true }] }],
    chat,
  );
  for await (const piece of stream.textStream) process.stdout.write(piece);
}
console.log("\nRemembered:", await memory.getWorkingMemory(chat));
