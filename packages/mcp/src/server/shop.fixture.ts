import { Agent, createTool } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";
import { MCPServer } from "../index.ts";

export function createShop() {
  const events = [];
  const tool = (name, execute, extra = {}) =>
    createTool({ name, description: `The ${name} tool`, parameters: z.object({}), execute, ...extra });
  const refund = tool("refund", ({ amount }) => events.push(`refunded ${amount}`), {
    parameters: z.object({ amount: z.number() }),
    needsApproval: ({ amount }) => amount > 10,
  });
  const model = scriptedModel(({ userText, prompt }) =>
    userText === "refund"
      ? { toolCalls: [{ name: "refund", input: { amount: 99 } }] }
      : `Heard ${prompt.filter(({ role }) => role === "user").length}`,
  );
  const server = new MCPServer({
    name: "The Shop",
    agents: {
      clerk: new Agent({
        name: "clerk",
        purpose: "Helps customers",
        instructions: "Secret rules",
        model,
        tools: [refund],
      }),
    },
    tools: [
      refund,
      tool("whoami", (_args, { userId }) => ({ user: userId ?? null, total: 1n })),
      tool("shout", (text) => text.toUpperCase(), { parameters: z.string() }),
      tool("wait", (_args, { toolContext }) => {
        events.push("waiting");
        return new Promise(() => toolContext.abortSignal.addEventListener("abort", () => events.push("aborted")));
      }),
    ],
    prompts: [{ name: "greet", arguments: [{ name: "who", required: true }], get: ({ who }) => `Greet ${who}` }],
    resources: [{ name: "logo", uri: "shop://logo", mimeType: "image/png", read: () => new Uint8Array([1, 2, 3]) }],
    resourceTemplates: [
      {
        name: "order",
        uriTemplate: "orders://{id}",
        read: ({ id }, { userId }) => (id === "0" ? undefined : `${id} of ${userId}`),
      },
    ],
  });
  return { server, events };
}

if (import.meta.main) createShop().server.startStdio();
