import type { Tool as SdkTool, ToolExecutionOptions } from "ai";
import { messageOf } from "../errors/message-of.ts";
import { fromSdkSchema, toSdkSchema } from "../schema/json-schema.ts";
import { Tool, type ToolExecuteOptions } from "./tool.ts";

const definitions = new WeakMap<Tool, SdkTool>();

/** It runs on stored results in every later turn, so its failure must not end one. */
function guarded(name: string, toModelOutput: SdkTool["toModelOutput"]): SdkTool["toModelOutput"] {
  if (!toModelOutput) return undefined;
  return async (result) => {
    try {
      return await toModelOutput(result);
    } catch (error) {
      return { type: "error-text", value: `Tool "${name}" ran, but its toModelOutput failed: ${messageOf(error)}` };
    }
  };
}

/** The tool as the AI SDK describes it to a model. The loop runs tools itself, so this has no use for `execute`. */
export function toSdkTool(tool: Tool): SdkTool {
  let definition = definitions.get(tool);
  if (!definition) {
    const { description, providerOptions } = tool;
    const toModelOutput = guarded(tool.name, tool.toModelOutput);
    definition = { description, providerOptions, toModelOutput, inputSchema: toSdkSchema(tool.parameters) } as SdkTool;
    definitions.set(tool, definition);
  }
  return definition;
}

function toSdkOptions({ toolContext, context }: ToolExecuteOptions): ToolExecutionOptions<unknown> {
  const { callId, messages, abortSignal } = toolContext;
  return { toolCallId: callId, messages, abortSignal, context: Object.fromEntries(context) };
}

/** Wraps a plain AI SDK tool. The model still gets the original definition, so provider tools work too. */
export function fromSdkTool(name: string, source: SdkTool): Tool {
  const { execute, needsApproval } = source;
  const tool = new Tool({
    name,
    description: typeof source.description === "string" ? source.description : "",
    parameters: fromSdkSchema(source.inputSchema),
    outputSchema: execute && source.outputSchema ? fromSdkSchema(source.outputSchema) : undefined,
    execute: execute && ((args, options) => execute.call(source, args, toSdkOptions(options))),
    needsApproval:
      typeof needsApproval === "function"
        ? (args, options) => needsApproval(args, toSdkOptions(options))
        : needsApproval,
  });
  definitions.set(tool, {
    ...source,
    inputSchema: toSdkSchema(tool.parameters),
    toModelOutput: guarded(name, source.toModelOutput?.bind(source)),
  });
  return tool;
}
