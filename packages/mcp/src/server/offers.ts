import { Agent, type AnyWorkflow, type JsonSchema, KeelsonError, type Tool } from "@keelson/core";
import { callerContext, isObject, toJsonSchema, toJsonText, toJsonValue, validate } from "@keelson/core/adapter";
import { type CallToolResult, isCallToolResult, type Tool as ToolDefinition } from "@modelcontextprotocol/server";
import { z } from "zod/v4";
import { toToolName } from "../tool-name.ts";
import type { MCPRequestContext } from "./server-options.ts";

/** An agent, a workflow or a tool, as one MCP tool. */
export interface Offer {
  name: string;
  /** What it throws comes from the application's own code, and is meant for the caller's model. */
  showsOwnErrors: boolean;
  describe(): Promise<ToolDefinition>;
  call: Call<Record<string, unknown>>;
}

/** `explain` gives the words in which the client may read an error. */
type Call<Input> = (
  input: Input,
  context: MCPRequestContext,
  explain: (error: unknown) => string,
) => Promise<CallToolResult>;

const actingFor = (caller: MCPRequestContext) => ({ userId: caller.userId, context: callerContext({}, caller) });

export const textResult = (text: string): CallToolResult => ({ content: [{ type: "text", text }] });

function toResult(output: unknown): CallToolResult {
  if (typeof output === "string") return textResult(output);
  const value = toJsonValue(output);
  // What came from another MCP server is a result already.
  if (isObject(value) && "content" in value && isCallToolResult(value) && value.content.length > 0) return value;
  return { ...textResult(toJsonText(value)), ...(isObject(value) && { structuredContent: value }) };
}

/** MCP arguments are an object, so any other input travels as `{ input }`. */
function offer(
  name: string,
  description: string | undefined,
  schemaOf: () => Promise<JsonSchema | undefined>,
  call: Call<unknown>,
): Offer {
  return {
    name,
    showsOwnErrors: true,
    async describe() {
      const schema = await schemaOf();
      const { $schema, $defs, definitions, ...input } = schema ?? {};
      const wrapped = { $schema, $defs, definitions, type: "object", properties: { input } };
      return {
        name,
        description,
        inputSchema: (schema?.type === "object" ? schema : wrapped) as ToolDefinition["inputSchema"],
      };
    },
    call: async (args, ...rest) => call((await schemaOf())?.type === "object" ? args : args.input, ...rest),
  };
}

const AGENT_INPUT = z.object({
  prompt: z.string().min(1).describe("What to ask"),
  conversationId: z.string().min(1).optional().describe("Calls with the same id share their history"),
});

export function agentOffer(agent: Agent): Offer {
  const description = agent.purpose ?? `Asks the agent ${agent.name}.`;
  const asking = offer(
    toToolName(`agent_${agent.id}`),
    description,
    () => toJsonSchema(AGENT_INPUT),
    async (input, caller) => {
      const { prompt, conversationId } = await validate(
        AGENT_INPUT,
        input,
        "TOOL_INPUT_INVALID",
        `Agent "${agent.id}" got bad input`,
      );
      const result = await agent.generateText(prompt, {
        ...actingFor(caller),
        conversationId,
        abortSignal: caller.signal,
      });
      if (result.stoppedBy === "approval") {
        const ids = result.approvals.map(({ approvalId }) => approvalId).join(", ");
        throw new KeelsonError(
          "APPROVAL_REQUIRED",
          `Agent "${agent.id}" waits for a person's approval (${ids}), which cannot be given over MCP.`,
        );
      }
      if (result.stoppedBy === "tool-without-execute")
        throw new KeelsonError(
          "TOOL_NOT_EXECUTABLE",
          `Agent "${agent.id}" called a client-side tool, which cannot run over MCP.`,
        );
      return textResult(result.text);
    },
  );
  return { ...asking, showsOwnErrors: false };
}

export function workflowOffer(workflow: AnyWorkflow): Offer {
  const description = workflow.purpose ?? `Runs the workflow ${workflow.name}.`;
  const schemaOf = async () => (await workflow.describe()).inputSchema;
  return offer(toToolName(`workflow_${workflow.id}`), description, schemaOf, async (input, caller, explain) => {
    const { executionId, status, result, error, suspension } = await workflow.run(input as never, actingFor(caller));
    const summary = {
      executionId,
      status,
      result,
      error: error ? explain(error) : undefined,
      reason: suspension?.reason,
    };
    return { ...toResult(summary), isError: status === "error" || status === "cancelled" };
  });
}

function noModel(): never {
  throw new KeelsonError("MODEL_INVALID", "A tool that is served over MCP runs with no model.");
}

/** An agent holds the tool, so that it is validated, traced and held for approval exactly as a model's call would be. */
export function toolOffer(tool: Tool): Offer {
  if (!tool.execute)
    throw new KeelsonError("OPTION_INVALID", `Tool "${tool.name}" has no execute function, so it cannot be served.`);
  const holder = new Agent({
    name: "mcp",
    instructions: "Holds a tool.",
    model: noModel,
    tools: [tool],
    memory: false,
  });
  return offer(
    toToolName(tool.name),
    tool.description,
    () => toJsonSchema(tool.parameters),
    async (input, caller) =>
      toResult(await holder.callTool(tool.name, input, { ...actingFor(caller), abortSignal: caller.signal })),
  );
}
