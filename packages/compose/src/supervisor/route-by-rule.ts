import type { AnyAgent } from "../composable-agent.ts";
import { isRecoverable } from "../recover.ts";
import type { Supervision, SupervisorMessage, SupervisorResult } from "./supervision.ts";

async function giveTurn(run: Supervision, agent: AnyAgent): Promise<SupervisorMessage> {
  const { prepareInput } = run.config;
  if (prepareInput) return run.turn(agent, await prepareInput(agent, run.state));
  const { brief } = run;
  return run.turn(agent, brief, brief);
}

/** Each agent in turn. With no completion condition, one round completes the task. A failure ends the run. */
export async function routeRoundRobin(run: Supervision): Promise<SupervisorResult> {
  for (;;) {
    for (const agent of run.config.agents) {
      if (run.isOver) return run.result();
      const { error } = await giveTurn(run, agent);
      if (error) throw error;
    }
    if (!run.config.completionCondition) run.completed = true;
  }
}

/** Each turn goes to the highest agent that has not failed. With no completion condition, one answer is enough. */
export async function routeByPriority(run: Supervision): Promise<SupervisorResult> {
  const priorities = new Map(Object.entries(run.config.priorities ?? {}));
  const ranked = run.config.agents.toSorted((a, b) => (priorities.get(b.name) ?? 0) - (priorities.get(a.name) ?? 0));
  for (let agent = ranked.shift(); agent && !run.isOver; ) {
    const { error } = await giveTurn(run, agent);
    if (error) agent = ranked.shift();
    else if (!run.config.completionCondition) run.completed = true;
    if (error && (!agent || run.isOver || !isRecoverable(error))) throw error;
  }
  return run.result();
}
