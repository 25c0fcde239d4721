import type { AgentResult } from "@keelson/core";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { agentStreamResponse, objectTextResponse } from "../streams/agent-responses.ts";
import { callOptions, jsonSchema, misplacedIds } from "./call-option-schemas.ts";
import { toClientSchema } from "./client-schema.ts";
import { type Call, defineRoute } from "./define-route.ts";
import { checkInput, findAgent, input, toCallOptions } from "./prepare-call.ts";

const tags = ["Agents"];
const textBody = z.object({ input, options: callOptions.optional(), ...misplacedIds });
const objectBody = textBody.extend({ schema: jsonSchema });

async function prepare(call: Call<z.output<typeof textBody>, unknown, "id">) {
  const agent = findAgent(call.deps, call.params.id);
  const input = checkInput(call.body.input, "input", call.settings);
  return { agent, input, options: await toCallOptions(call, agent, call.body.options) };
}

/** Leaves out the steps and the provider's response, which hold the prompt. */
export function describeResult(result: AgentResult): object {
  const { text, output, usage, finishReason, stoppedBy, toolCalls, toolResults, approvals } = result;
  const { feedback, conversationId, traceId, message } = result;
  const answer = { text, output, usage, finishReason, stoppedBy, toolCalls, toolResults, approvals, feedback };
  return { ...answer, conversationId, messageId: message.id, traceId };
}

export const agentRoutes = {
  listAgents: defineRoute({
    method: "GET",
    path: "/agents",
    access: "public",
    catalog: true,
    summary: "List the agents",
    returns: "Each agent's id, name, description, model, tools, sub-agents and memory.",
    tags,
    handle: ({ deps }) => ok(deps.agentRegistry.getAllAgents().map((agent) => agent.getFullState())),
  }),
  getAgent: defineRoute({
    method: "GET",
    path: "/agents/:id",
    access: "public",
    catalog: true,
    summary: "Describe an agent",
    returns: "Its id, name, description, model, tools, sub-agents and memory.",
    tags,
    handle: ({ deps, params }) => ok(findAgent(deps, params.id).getFullState()),
  }),
  generateText: defineRoute({
    method: "POST",
    path: "/agents/:id/text",
    access: "user",
    summary: "Get a whole answer",
    returns:
      "The text, output, usage, finish reason, tool calls and results, and any approvals that the call waits for.",
    tags,
    body: textBody,
    async handle(call) {
      const { agent, input, options } = await prepare(call);
      return ok(describeResult(await agent.generateText(input, options)));
    },
  }),
  streamText: defineRoute({
    method: "POST",
    path: "/agents/:id/stream",
    access: "user",
    summary: "Stream an answer's parts",
    returns: "One part of the full stream per event. The last is finish, error or abort.",
    mediaType: "text/event-stream",
    tags,
    body: textBody,
    async handle(call) {
      const { agent, input, options } = await prepare(call);
      return agentStreamResponse(call.exchange, await agent.streamText(input, options));
    },
  }),
  generateObject: defineRoute({
    method: "POST",
    path: "/agents/:id/object",
    access: "user",
    summary: "Get an object that fits a JSON Schema",
    returns: "The object.",
    tags,
    body: objectBody,
    async handle(call) {
      const { agent, input, options } = await prepare(call);
      return ok((await agent.generateObject(input, await toClientSchema(call.body.schema, "schema"), options)).object);
    },
  }),
  streamObject: defineRoute({
    method: "POST",
    path: "/agents/:id/stream-object",
    access: "user",
    summary: "Stream an object's JSON text",
    returns: "The JSON text as it is written.",
    mediaType: "text/plain",
    tags,
    body: objectBody,
    async handle(call) {
      const { agent, input, options } = await prepare(call);
      const schema = await toClientSchema(call.body.schema, "schema");
      return objectTextResponse(call.exchange, await agent.streamObject(input, schema, options));
    },
  }),
};
