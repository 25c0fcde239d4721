import type { Tool } from "./tool.ts";

/** Tools that belong together, with the instructions for using them. */
export interface Toolkit {
  name: string;
  tools: Tool[];
  description?: string;
  instructions?: string;
  /** Adds `instructions` to the agent's. Default: false. */
  addInstructions?: boolean;
}

export function createToolkit(toolkit: Toolkit): Toolkit {
  return { addInstructions: false, ...toolkit };
}
