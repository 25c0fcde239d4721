import { Agent, createTool, fromJsonSchema, type Schema, type Tool } from "@keelson/core";
import { toJsonSchema } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { askAgent, checkModel, modelOfRun } from "../ask-agent.ts";
import type { AnyAgent } from "../composable-agent.ts";
import type { Supervision, SupervisorOptions, SupervisorResult } from "./supervision.ts";

const INSTRUCTIONS =
  "You lead a team. Each tool gives work to one of its agents, who knows only what you send. " +
  "Use them to get the task done, then reply with the final answer.";

const IN_WORDS = z.object({ task: z.string().describe("What to do, with everything needed to do it") });

/** Providers accept few characters in a tool's name. The position keeps a changed name distinct. */
function toolNameOf({ name }: AnyAgent, index: number): string {
  return /^[\w-]{1,64}$/.test(name) ? name : `${name.replace(/[^\w-]/g, "_").slice(0, 56)}_${index + 1}`;
}

async function toolFor(run: Supervision, agent: AnyAgent, index: number, faults: unknown[]): Promise<Tool> {
  const described = agent.inputSchema && (await toJsonSchema(agent.inputSchema));
  const isTyped = described?.type === "object";
  // The agent validates for itself. Doing it here too would apply a schema's transforms twice.
  const parameters: Schema = isTyped ? fromJsonSchema(described) : IN_WORDS;
  return createTool({
    name: toolNameOf(agent, index),
    description: agent.description ?? `Gives work to ${agent.name}.`,
    parameters,
    async execute(args) {
      if (run.isOver) throw new Error("The team has no turns left.");
      const brief = isTyped ? undefined : (args as z.infer<typeof IN_WORDS>).task;
      const { output, error } = await run.turn(agent, brief ?? args, brief).catch((fault) => {
        faults.push(fault);
        throw fault;
      });
      if (error) throw error;
      return output;
    },
  });
}

/** The model sees each agent as a tool, and hears of its failures. The task is complete when the model answers. */
export function modelRouter({
  name,
  description,
  systemPrompt,
}: SupervisorOptions): (run: Supervision) => Promise<SupervisorResult> {
  const instructions = [INSTRUCTIONS, description, systemPrompt].filter(Boolean).join("\n\n");
  const router = new Agent({ name, instructions, model: modelOfRun, memory: false });
  return async (run) => {
    checkModel(name, run.options.model);
    // What a completion condition throws is the caller's to see, and not the model's.
    const faults: unknown[] = [];
    const tools = await Promise.all(run.config.agents.map((agent, index) => toolFor(run, agent, index, faults)));
    const stopWhen = ({ steps }: { steps: unknown[] }) =>
      run.isOver || faults.length > 0 || steps.length >= run.maxIterations;
    const { stoppedBy, text } = await askAgent(
      router,
      { prompt: run.brief, tools, stopWhen, hideTools: true },
      run.options,
    );
    if (faults.length > 0) throw faults[0];
    if (stoppedBy !== "model") return run.result();
    run.completed = true;
    return run.result(text);
  };
}
