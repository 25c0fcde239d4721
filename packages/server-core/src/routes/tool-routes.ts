import type { Agent, ServerProviderDeps, Tool } from "@keelson/core";
import { toJsonSchema } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { HttpError, notFound } from "../pipeline/http-error.ts";
import { defineRoute } from "./define-route.ts";
import { fields, forUser, id } from "./field-schemas.ts";
import { findAgent, toCallOptions } from "./prepare-call.ts";

const tags = ["Tools"];

function toolsOf({ agentRegistry }: ServerProviderDeps): [Tool, Agent[]][] {
  const holders = new Map<Tool, Agent[]>();
  for (const agent of agentRegistry.getAllAgents())
    for (const tool of agent.getTools()) holders.set(tool, [...(holders.get(tool) ?? []), agent]);
  return [...holders];
}

function holderOf(deps: ServerProviderDeps, name: string): Agent {
  const named = toolsOf(deps).filter(([tool]) => tool.name === name);
  const agents = named.flatMap(([, holders]) => holders);
  if (!agents[0]) throw notFound("TOOL_NOT_FOUND", "tool", name);
  if (named.length === 1) return agents[0];
  const ids = agents.map((agent) => agent.id).join(", ");
  throw new HttpError(400, "TOOL_AMBIGUOUS", `Different tools are named "${name}". Set agentId to one of: ${ids}.`);
}

async function describeTool([tool, agents]: [Tool, Agent[]]) {
  const { id, name, description, tags } = tool;
  return {
    ...{ id, name, description, tags },
    parameters: await toJsonSchema(tool.parameters),
    needsApproval: Boolean(tool.needsApproval),
    agents: agents.map((agent) => ({ id: agent.id, name: agent.name })),
  };
}

export const toolRoutes = {
  listTools: defineRoute({
    method: "GET",
    path: "/tools",
    access: "user",
    catalog: true,
    summary: "List the agents' tools",
    returns: "Each tool's name, description, parameters and agents.",
    tags,
    handle: async ({ deps }) => ok(await Promise.all(toolsOf(deps).map(describeTool))),
  }),
  executeTool: defineRoute({
    method: "POST",
    path: "/tools/:name/execute",
    access: "user",
    summary: "Run a tool with no model, under its agent's hooks, limits and approval rule",
    returns: "The result, and how many milliseconds it took.",
    tags,
    body: forUser.extend({ input: z.unknown().optional(), context: fields.optional(), agentId: id.optional() }),
    async handle(call) {
      const { deps, caller, params, body } = call;
      const { input = {}, context, agentId } = body;
      const agent = agentId ? findAgent(deps, agentId) : holderOf(deps, params.name);
      const options = await toCallOptions(call, agent, context && { context }, { userId: caller.owner(body.userId) });
      const start = Date.now();
      const result = await agent.callTool(params.name, input, options);
      return ok({ toolName: params.name, result, executionTime: Date.now() - start, timestamp: new Date() });
    },
  }),
};
