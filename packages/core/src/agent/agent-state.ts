import { nameOfModel } from "../model/model-choice.ts";
import type { Agent } from "./agent.ts";

/** An agent as plain data that is safe to show to its clients. It leaves out the instructions. */
export interface AgentState {
  id: string;
  name: string;
  description: string;
  status: "idle";
  model: string;
  tools: { id: string; name: string; description: string; tags: string[] }[];
  subAgents: { id: string; name: string; description: string }[];
  memory: { type: string; workingMemory: boolean; semanticRecall: boolean } | null;
}

export function describeAgent(agent: Agent): AgentState {
  const memory = agent.getMemory();
  return {
    id: agent.id,
    name: agent.name,
    description: agent.purpose ?? "",
    // An agent holds no state between calls, and takes any number of them at once.
    status: "idle",
    model: nameOfModel(agent.setup.options.model),
    tools: agent.getTools().map(({ id, name, description, tags }) => ({ id, name, description, tags })),
    subAgents: agent.getSubAgents().map(({ id, name, purpose }) => ({ id, name, description: purpose ?? "" })),
    memory: memory
      ? {
          type: memory.storage.constructor.name,
          workingMemory: memory.hasWorkingMemorySupport(),
          semanticRecall: memory.hasVectorSupport(),
        }
      : null,
  };
}
