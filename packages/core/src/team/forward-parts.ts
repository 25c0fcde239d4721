import type { AgentStreamPart } from "../stream/stream-part.ts";
import type { Turn } from "../turn/turn.ts";
import { chainOf } from "./delegation.ts";

const DEFAULT_TYPES = ["tool-call", "tool-result"];

/** Passes the chosen parts of a sub-agent's stream into its supervisor's. A part from further down keeps its own names. */
export function forwardTo(turn: Turn, from: { id: string; name: string }): (part: AgentStreamPart) => void {
  const types = new Set<string>(turn.setup.team.config.fullStreamEventForwarding?.types ?? DEFAULT_TYPES);
  // A call that is shown is also shown to fail.
  if (types.has("tool-result")) types.add("tool-error");
  for (const block of ["text", "reasoning"])
    if (types.has(block)) for (const edge of ["start", "delta", "end"]) types.add(`${block}-${edge}`);
  const agentPath = [...chainOf(turn).map(({ agent }) => agent.name), from.name];
  return (part) => {
    if (!types.has(part.type)) return;
    turn.emit(
      part.subAgentId === undefined ? { ...part, subAgentId: from.id, subAgentName: from.name, agentPath } : part,
    );
  };
}
