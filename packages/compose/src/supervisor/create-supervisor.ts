import { KeelsonError } from "@keelson/core";
import { checkChoice, checkInteger } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { ComposableAgent } from "../composable-agent.ts";
import { parseInput } from "../create-agent.ts";
import { modelRouter } from "./route-by-model.ts";
import { routeByPriority, routeRoundRobin } from "./route-by-rule.ts";
import { Supervision, type SupervisorOptions, type SupervisorResult, type SupervisorTask } from "./supervision.ts";

export type Supervisor = ComposableAgent<SupervisorTask | string, SupervisorResult>;

const TASK = z.object({ task: z.string().min(1), context: z.record(z.string(), z.unknown()).optional() });

function checkTeam({ name, agents, priorities = {} }: SupervisorOptions): void {
  const names = agents.map((agent) => agent.name);
  const invalid = (problem: string) => new KeelsonError("OPTION_INVALID", `Supervisor "${name}" ${problem}.`);
  if (names.length === 0) throw invalid("needs at least one agent");
  if (new Set(names).size < names.length) throw invalid(`needs agents with different names, not ${names.join(", ")}`);
  const unknown = Object.keys(priorities).find((key) => !names.includes(key));
  if (unknown !== undefined) throw invalid(`has a priority for "${unknown}", but its agents are ${names.join(", ")}`);
}

/** Gives turns to a team of agents until the task is complete, or `maxIterations` have been taken. */
export function createSupervisor(config: SupervisorOptions): Supervisor {
  const { name, description, routingStrategy = "llm" } = config;
  checkTeam(config);
  checkChoice("routingStrategy", routingStrategy, ["llm", "round-robin", "priority"]);
  checkInteger("maxIterations", config.maxIterations, 1);
  const route =
    routingStrategy === "llm"
      ? modelRouter(config)
      : routingStrategy === "priority"
        ? routeByPriority
        : routeRoundRobin;
  const model = config.model ?? config.agents.find((agent) => agent.model)?.model;
  return new ComposableAgent({ name, description, model }, async (input, options) => {
    const task = await parseInput(name, TASK, typeof input === "string" ? { task: input } : input);
    return route(new Supervision(config, task, { ...options, model: config.model ?? options.model ?? model }));
  });
}
