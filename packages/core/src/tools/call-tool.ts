import type { Agent } from "../agent/agent.ts";
import type { CallOptions } from "../agent/call-options.ts";
import { abortable } from "../async/abortable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { validate } from "../schema/validate.ts";
import { resolveOwnTools } from "../turn/resolve-tools.ts";
import { openTurn } from "../turn/turn.ts";
import { runTool } from "./run-tool.ts";
import { createToolRun } from "./tool-run.ts";

/** Runs one of an agent's tools with no model, under the same validation, hooks, limits and approval rule. */
export async function callTool(agent: Agent, name: string, input: unknown, options: CallOptions): Promise<unknown> {
  const turn = openTurn(agent, "generateText", input, options);
  try {
    const { tools } = await resolveOwnTools(turn);
    const tool = tools.get(name);
    if (!tool) {
      const known = [...tools.keys()].join(", ") || "none";
      throw new KeelsonError("TOOL_NOT_FOUND", `Agent "${agent.id}" has no tool "${name}". Its tools: ${known}.`);
    }
    if (!tool.execute) throw new KeelsonError("TOOL_NOT_EXECUTABLE", `Tool "${name}" does not run on the server.`);
    const args = await validate(tool.parameters, input, "TOOL_INPUT_INVALID", `Tool "${name}" got bad input`);
    const call = { type: "tool-call" as const, toolCallId: crypto.randomUUID(), toolName: name, input: args };
    const outcome = await abortable(runTool(createToolRun({ turn, tool, call, key: "direct" }, [])), turn.signal);
    if (outcome.kind === "result") return outcome.output;
    if (outcome.kind === "error") throw outcome.error;
    throw new KeelsonError("APPROVAL_REQUIRED", `Tool "${name}" needs a person's approval. Ask the agent to call it.`);
  } finally {
    turn.close();
  }
}
