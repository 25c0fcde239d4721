import type { Agent, AgentOptions, AgentResult, CallOptions, Schema } from "@keelson/core";
import type { LanguageModelUsage } from "ai";
import { AgentError } from "./agent-error.ts";
import { entriesOf, type RunOptions } from "./run-options.ts";

const RUN_MODEL = Symbol("model of the run");

/** The `model` of an agent that has none of its own: it takes the one that `askAgent` put in the call's context. */
export const modelOfRun: AgentOptions["model"] = (call) => {
  const model = call.context.get(RUN_MODEL) as AgentOptions["model"];
  return typeof model === "function" ? model(call) : model;
};

export function checkModel(name: string, model: AgentOptions["model"] | undefined): void {
  if (model) return;
  throw new AgentError(
    "AGENT_MODEL_MISSING",
    name,
    "has no model. Give `model` to it, to its supervisor, or to run().",
  );
}

interface Question extends Pick<CallOptions, "tools" | "stopWhen"> {
  prompt: string;
  schema?: Schema;
  /** Set where the tools stand for other agents, which report for themselves. */
  hideTools?: boolean;
}

/** One call to a core agent, with the run's options passed down and its events passed up. */
export async function askAgent(
  agent: Agent,
  { prompt, schema, hideTools, ...extra }: Question,
  options: RunOptions,
): Promise<AgentResult> {
  const { userId, conversationId, abortSignal, onEvent } = options;
  const reported = { inputTokens: 0, outputTokens: 0 };
  const report = ({ inputTokens = 0, outputTokens = 0 }: Partial<LanguageModelUsage>) => {
    reported.inputTokens += inputTokens;
    reported.outputTokens += outputTokens;
    if (inputTokens + outputTokens > 0) onEvent?.({ type: "usage", agent: agent.name, inputTokens, outputTokens });
  };
  const call: Omit<CallOptions, "output"> = {
    ...extra,
    userId,
    conversationId,
    abortSignal,
    context: new Map([...entriesOf(options.context), ...(options.model ? [[RUN_MODEL, options.model] as const] : [])]),
    hooks: onEvent && {
      onToolStart: ({ tool, args }) =>
        hideTools ? undefined : onEvent({ type: "tool-call", agent: agent.name, tool: tool.name, args }),
      // Step by step, so that a call which fails later is still counted.
      onStepFinish: ({ step }) => report(step.usage),
    },
  };
  const result = await (schema ? agent.generateObject(prompt, schema, call) : agent.generateText(prompt, call));
  // What remains was used by sub-agents.
  const { inputTokens = 0, outputTokens = 0 } = result.usage;
  report({ inputTokens: inputTokens - reported.inputTokens, outputTokens: outputTokens - reported.outputTokens });
  if (result.stoppedBy === "approval" || result.stoppedBy === "tool-without-execute") {
    const problem = "stopped for an approval or a client's tool. A composition cannot wait: use a workflow.";
    throw new AgentError("AGENT_WAITING", agent.name, problem, { cause: result });
  }
  return result;
}
