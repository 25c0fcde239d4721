import type { Agent } from "../agent/agent.ts";
import type { AgentInput } from "../agent/call-options.ts";
import { checkAgentInput } from "../conversation/check-agent-input.ts";
import { messageOf } from "../errors/message-of.ts";
import { fromJsonSchema } from "../schema/json-schema.ts";
import type { Schema } from "../schema/schema.ts";
import type { WorkflowConfig } from "./definition/definition.ts";
import type { WorkflowTypes } from "./definition/step-context.ts";
import { type AgentStepConfig, andAgent } from "./steps/and-agent.ts";
import { Workflow } from "./workflow.ts";

export interface AgentWorkflowOptions<Answer>
  extends Partial<Omit<WorkflowConfig<AgentInput>, "input" | "result" | "suspendSchema" | "resumeSchema">> {
  /** Makes the result an object. Without it, the result is the text. */
  schema?: Schema<Answer>;
  /** Options for the agent's call, such as `maxSteps`. */
  call?: Omit<AgentStepConfig<Answer>, "schema">;
}

const validate = (value: unknown) =>
  checkAgentInput(value as AgentInput).then(
    () => ({ value }),
    (error) => ({ issues: [{ message: messageOf(error) }] }),
  );

const input = fromJsonSchema(
  {
    description: "A prompt, or a list of messages.",
    anyOf: [{ type: "string" }, { type: "array", items: { type: "object" } }],
  },
  { "~standard": { version: 1, vendor: "keelson", validate } },
);

/** A workflow of one `andAgent` step. It has the agent's id, and the agent's memory if that has one of its own. */
export function agentWorkflow<Answer = string>(
  agent: Agent,
  options: AgentWorkflowOptions<Answer> = {},
): Workflow<AgentInput, Answer> {
  const { schema, call, ...config } = options;
  const defaults = {
    id: agent.id,
    name: agent.name,
    purpose: agent.purpose,
    memory: agent.setup.options.memory || undefined,
  };
  const step = andAgent<AgentInput, WorkflowTypes, Answer>(({ data }) => data, agent, { ...call, schema });
  return new Workflow({ ...defaults, ...config, input } as WorkflowConfig, [step]);
}
