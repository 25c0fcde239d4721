import { Agent, createTool } from "@keelson/core";
import { z } from "zod";

const usage = { inputTokens: { total: 1 }, outputTokens: { total: 1 } };

/** A scripted model: it has the tool add 1 to the number of user messages in its prompt, and answers with the sum. */
const model = {
  specificationVersion: "v4",
  provider: "script",
  modelId: "script",
  supportedUrls: {},
  async doStream({ prompt }) {
    const last = prompt.at(-1);
    const input = JSON.stringify({ a: prompt.filter(({ role }) => role === "user").length, b: 1 });
    const parts =
      last.role === "tool"
        ? [
            { type: "text-start", id: "t" },
            { type: "text-delta", id: "t", delta: `sum ${last.content[0].output.value}` },
            { type: "text-end", id: "t" },
          ]
        : [{ type: "tool-call", toolCallId: crypto.randomUUID(), toolName: "add", input }];
    const finish = { type: "finish", finishReason: { unified: last.role === "tool" ? "stop" : "tool-calls" }, usage };
    return {
      stream: new ReadableStream({
        start: (controller) =>
          [...parts, finish, undefined].map((part) => (part ? controller.enqueue(part) : controller.close())),
      }),
    };
  },
  doGenerate: () => Promise.reject(new Error("This model only streams.")),
};

const add = createTool({
  name: "add",
  description: "Adds.",
  parameters: z.object({ a: z.number(), b: z.number() }),
  execute: ({ a, b }) => a + b,
});

export const agent = new Agent({ name: "counter", model, tools: [add] });
