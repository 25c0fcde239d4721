import { scriptedModel } from "@keelson/testing";
import { vi } from "vitest";
import { z } from "zod";
import { Agent, createLogger, createTool, Memory } from "../index.ts";

export const chat = { userId: "ada", conversationId: "c1" };

/** An agent on a scripted model, with its memory and everything that it logs. */
export function setUp(script, options = {}) {
  const model = scriptedModel(script);
  const logs = [];
  const logger = createLogger({ write: (entry) => logs.push(entry) });
  const agent = new Agent({
    name: "helper",
    instructions: "Be brief.",
    model,
    memory: new Memory(),
    logger,
    ...options,
  });
  const memory = agent.getMemory();
  return { agent, model, memory, logs, stored: () => memory.getMessages(chat.userId, chat.conversationId) };
}

/** A tool named `add` whose `execute` is a spy. */
export function adder(options = {}) {
  const parameters = z.object({ a: z.number(), b: z.number() });
  return createTool({ name: "add", description: "Adds.", parameters, execute: vi.fn(({ a, b }) => a + b), ...options });
}

export const callAdd = (a = 1, b = 2, id = undefined) => ({ toolCalls: [{ name: "add", input: { a, b }, id }] });
export const user = (id, text) => ({ id, role: "user", parts: [{ type: "text", text }] });
export const answer = (approvalId, approved = true, reason = undefined) => [
  { role: "tool", content: [{ type: "tool-approval-response", approvalId, approved, reason }] },
];

/** Each message as `role: text`, with calls and results in brackets. It reads provider prompts and UI messages. */
export function outline(messages) {
  const show = (part) => {
    if (part.type === "text") return part.text;
    if (part.type === "tool-call") return `[${part.toolName}]`;
    if (part.type === "tool-result") return `[${JSON.stringify(part.output.value ?? part.output.type)}]`;
    return part.toolCallId ? `[${part.state}]` : "";
  };
  return messages
    .filter(({ role }) => role !== "system")
    .map(({ role, content, parts }) => `${role}: ${(content ?? parts).map(show).join("")}`);
}

export const systemOf = (call) => call.prompt.filter(({ role }) => role === "system").map(({ content }) => content);

/** Fails unless each call is followed by exactly one result, and each result follows its call. */
export function assertWhole(prompt) {
  const ids = (message, type) =>
    (Array.isArray(message?.content) ? message.content : [])
      .filter((part) => part.type === type)
      .map((part) => part.toolCallId);
  for (let index = 0; index <= prompt.length; index++) {
    const [calls, results] = [ids(prompt[index - 1], "tool-call"), ids(prompt[index], "tool-result")];
    if (calls.toSorted().join() !== results.toSorted().join())
      throw new Error(`Calls ${calls} got results ${results}.`);
  }
}
