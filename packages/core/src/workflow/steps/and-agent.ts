import type { Agent } from "../../agent/agent.ts";
import type { AgentInput, CallOptions } from "../../agent/call-options.ts";
import { mergeContexts } from "../../agent/operation-context.ts";
import type { Awaitable } from "../../async/awaitable.ts";
import type { Schema } from "../../schema/schema.ts";
import { defineStep, invalidStep, type Step, type StepOptions } from "../definition/step.ts";
import type { StepContext, WorkflowTypes } from "../definition/step-context.ts";
import { StepJournal } from "../interpreter/step-journal.ts";

export type AgentPrompt<Data, Types extends WorkflowTypes> =
  AgentInput | ((context: StepContext<Data, Types>) => Awaitable<AgentInput>);

export type AgentMap<Answer, Data, Output, Types extends WorkflowTypes> = (
  answer: Answer,
  context: StepContext<Data, Types>,
) => Awaitable<Output>;

/** A step's options, and those of the agent's call. The id is the agent's unless one is given. */
export interface AgentStepConfig<Answer>
  extends Partial<StepOptions>,
    Omit<CallOptions, "output" | "journal" | "abortSignal" | "signal"> {
  /** Makes the answer an object. Without it, the answer is the text. */
  schema?: Schema<Answer>;
}

/**
 * Asks an agent. Each of its model calls and tool calls is journalled, so after a crash it goes on from the last one
 * that finished, and each tool approval is a suspension of the run.
 */
export function andAgent<Data, Types extends WorkflowTypes = WorkflowTypes, Answer = string, Output = Answer>(
  prompt: AgentPrompt<Data, Types>,
  agent: Agent,
  config: AgentStepConfig<Answer> = {},
  map?: AgentMap<Answer, Data, Output, Types>,
): Step<Data, NoInfer<Output>, Types> {
  const { id = agent?.id, name, purpose, retries, retryConfig, timeoutMs, schema, ...call } = config;
  if (typeof agent?.generateText !== "function")
    throw invalidStep(id ?? "agent", "needs an Agent as its second argument");
  return defineStep(
    "agent",
    { id, name: name ?? config.id ?? agent.name, purpose, retries, retryConfig, timeoutMs },
    {
      kind: "leaf",
      agentId: agent.id,
      async execute(untyped, attempt) {
        const context = untyped as StepContext<Data, Types>;
        const journal = new StepJournal(attempt);
        const input = typeof prompt === "function" ? await journal.step("prompt", async () => prompt(context)) : prompt;
        const { userId, conversationId, signal: abortSignal, context: shared } = context.state;
        const options = {
          userId,
          conversationId,
          ...call,
          context: mergeContexts(shared, call.context),
          abortSignal,
          journal,
        };
        const result = await (schema
          ? agent.generateObject(input, schema, options)
          : agent.generateText(input, options));
        if (result.stoppedBy === "approval") attempt.end({ kind: "approvals", questions: journal.unanswered });
        if (result.stoppedBy === "tool-without-execute")
          throw invalidStep(id, "called a client-side tool, which a durable agent cannot do. Use toolContext.pause");
        const { inputTokens: promptTokens = 0, outputTokens: completionTokens = 0 } = result.usage;
        attempt.usage = { promptTokens, completionTokens, totalTokens: promptTokens + completionTokens };
        const answer = (schema ? result.output : result.text) as Answer;
        return map ? map(answer, context) : answer;
      },
    },
  );
}
