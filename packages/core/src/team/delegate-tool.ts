import { z } from "zod/v4";
import { toJsonText } from "../codec/to-json-value.ts";
import { Tool } from "../tools/tool.ts";
import { runOf, type ToolRun } from "../tools/tool-run.ts";
import { type DelegationResult, handOff, type Slot } from "./hand-off.ts";
import { questionOf } from "./run-sub-agent.ts";
import type { Team } from "./team.ts";

export const DELEGATE_TASK = "delegate_task";

interface Assignment {
  task: string;
  targetAgents: string[];
  context?: Record<string, unknown>;
}

async function delegate(
  team: Team,
  { task, targetAgents, context }: Assignment,
  run: ToolRun,
): Promise<DelegationResult[]> {
  const { resumed, pause } = run.options.toolContext;
  const text = context && Object.keys(context).length > 0 ? `${task}\n\nContext: ${toJsonText(context)}` : task;
  const names = [...new Set(targetAgents.map((name) => team.find(name)?.agent.name ?? name))];
  const earlier = resumed?.state as Slot[] | undefined;
  // One question is put at a time, so an answer belongs to the first target that waits. The rest stay as they are.
  const answeredSlot = earlier?.findIndex((slot) => slot.waiting);
  const outcomes = await Promise.allSettled(
    names.map((name, slot) => {
      const before = earlier?.[slot];
      if (before && slot !== answeredSlot) return before;
      return handOff(team, name, run, {
        text,
        slot,
        resume: before?.waiting && resumed && { turn: before.waiting, decision: resumed },
      });
    }),
  );
  const slots = outcomes.map((outcome) => {
    if (outcome.status === "fulfilled") return outcome.value;
    throw outcome.reason;
  });
  const waiting = slots.find((slot) => slot.waiting);
  if (waiting?.waiting) pause({ details: questionOf(waiting.waiting, waiting.name), state: slots });
  const results = slots.flatMap((slot) => slot.result ?? []);
  run.bail = results.find((result) => result.bailed)?.response;
  return results;
}

export function createDelegateTool(team: Team): Tool<Assignment> {
  return new Tool({
    name: DELEGATE_TASK,
    description: "Gives a task to one or more of your agents, and returns each one's response.",
    parameters: z.object({
      task: z.string().min(1).describe("The whole task."),
      targetAgents: z.array(z.string()).min(1).describe("The names of the agents that should do it."),
      context: z.record(z.string(), z.unknown()).optional().describe("Further facts that they need."),
    }),
    execute: (assignment, options) => delegate(team, assignment, runOf(options) as ToolRun),
  });
}
