import type { Keelson } from "@keelson/core";
import { advisor, support } from "./agents.ts";
import { runExperiments } from "./experiments.ts";
import { askForReview, fulfilOrder } from "./workflows.ts";

const chats = [
  {
    agent: advisor,
    userId: "mei",
    title: "Mooring lines",
    text: "Which mooring lines do I need?",
    rating: { score: 1 },
  },
  {
    agent: support,
    userId: "tom",
    title: "A lost order",
    text: "Where is order 9001?",
    rating: { score: 0, comment: "It could have asked for my postcode." },
  },
  { agent: support, userId: "mei", title: "The jacket is too small", text: "Please refund order 1043." },
  {
    agent: support,
    userId: "ada",
    title: "Four bronze cleats",
    text: "Where is order 1042?",
    rating: { score: 1, comment: "Quick, and it named the day." },
  },
];

async function sendTask(origin: string, contextId: string, text: string): Promise<void> {
  const message = {
    kind: "message",
    role: "user",
    contextId,
    messageId: crypto.randomUUID(),
    parts: [{ kind: "text", text }],
  };
  const response = await fetch(`${origin}/a2a/support`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "message/send", params: { message } }),
  });
  if (!response.ok) throw new Error(await response.text());
}

/** Gives each page something to show, by using the app as its made-up customers would. */
export async function seed({ memory, feedback }: Keelson, origin: string): Promise<void> {
  await Promise.all([
    runExperiments(memory.storage),
    fulfilOrder.run({ orderId: 1041, total: 180 }, { userId: "ada" }),
    fulfilOrder.run({ orderId: 1045, total: 1290, delivery: "express" }, { userId: "tom" }),
    askForReview.startAsync({ customer: "Mei" }, { userId: "mei" }),
    sendTask(origin, "marina-enquiry", "Where is order 1042?"),
    sendTask(origin, "marina-return", "Refund order 1042."),
  ]);
  for (const { agent, userId, title, text, rating } of chats) {
    const { id: conversationId } = await memory.createConversation({ userId, title, resourceId: agent.id });
    await memory.updateWorkingMemory({
      userId,
      conversationId,
      content: `## Customer\n\n- Account: **${userId}**\n- Last asked about: ${title}`,
    });
    const stream = await agent.streamText(text, { userId, conversationId, feedback: true });
    const reply = await stream.result;
    if (rating && reply.feedback) await feedback.ingest(reply.feedback.tokenId, rating);
  }
}
