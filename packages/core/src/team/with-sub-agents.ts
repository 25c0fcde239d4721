import type { Agent } from "../agent/agent.ts";

/** The agents and all their local sub-agents, each once. */
export function withSubAgents(agents: Iterable<Agent>): Agent[] {
  const all = new Set(agents);
  for (const agent of all) for (const member of agent.getSubAgents()) if ("setup" in member) all.add(member);
  return [...all];
}
