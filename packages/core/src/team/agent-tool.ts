import type { Agent } from "../agent/agent.ts";
import { toJsonText } from "../codec/to-json-value.ts";
import { objectOfStrings } from "../schema/object-of-strings.ts";
import type { Schema } from "../schema/schema.ts";
import { Tool } from "../tools/tool.ts";
import { runOf } from "../tools/tool-run.ts";
import { questionOf, runSubAgent, type WaitingTurn } from "./run-sub-agent.ts";

export interface AgentToolOptions<Input> {
  /** Default: the agent's id followed by `_tool`. */
  name?: string;
  description?: string;
  /** Default: `{ prompt }`. Any other input reaches the agent as JSON. */
  parametersSchema?: Schema<Input>;
}

function toPrompt(input: unknown): string {
  const { prompt, ...rest } = Object(input);
  return typeof prompt === "string" && Object.keys(rest).length === 0 ? prompt : toJsonText(input);
}

export function agentTool<Input>(agent: Agent, options: AgentToolOptions<Input> = {}): Tool<Input, { text: string }> {
  return new Tool({
    name: options.name ?? `${agent.id.replace(/[^\w-]/g, "_")}_tool`,
    description: options.description ?? agent.purpose ?? `Asks the agent ${agent.name}.`,
    parameters: options.parametersSchema ?? (objectOfStrings({ prompt: "The whole task." }) as Schema<Input>),
    async execute(input, toolOptions) {
      const run = runOf(toolOptions);
      if (!run) return { text: (await agent.generateText(toPrompt(input))).text };
      const { resumed, pause } = toolOptions.toolContext;
      const resume = resumed && { turn: resumed.state as WaitingTurn, decision: resumed };
      const end = await runSubAgent(run, { agent, method: "generateText" }, { text: toPrompt(input), slot: 0, resume });
      return end.kind === "done"
        ? { text: end.text }
        : pause({ details: questionOf(end.turn, agent.name), state: end.turn });
    },
  });
}
