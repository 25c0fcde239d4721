import { resolveDynamic } from "../agent/dynamic.ts";
import { workingMemoryTools } from "../memory/working-memory-tools.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import type { Turn } from "./turn.ts";

/** The tools that the user gave the agent and the call. */
export async function resolveOwnTools({ setup, dynamic, options }: Turn): Promise<ToolBox> {
  const { tools } = setup.options;
  const picked = typeof tools === "function" ? await resolveDynamic(tools, dynamic) : undefined;
  return setup.tools.with(picked).with(options.tools);
}

/** Those, with the built-in tools of the features that are on. */
export async function resolveTools(turn: Turn): Promise<ToolBox> {
  const { memory, team } = turn.setup;
  let tools = await resolveOwnTools(turn);
  if (memory?.workingMemory?.appliesTo(turn.context)) {
    tools = tools.with(await workingMemoryTools(memory.workingMemory, turn.settings.readOnly));
  }
  return team.members.length > 0 ? tools.with([team.tool]) : tools;
}
