import { createTool, type Schema, type Tool } from "@keelson/core";
import { validate } from "@keelson/core/adapter";
import type { MemoryCaller } from "./shelf.ts";

/** What agents remember together. Each of its three operations is both a method and a tool. */
export interface SharedMemory {
  readonly tools: { remember: Tool; recall: Tool; forget: Tool };
}

export interface Operation<Input, Output> {
  call(input: Input, caller?: MemoryCaller): Promise<Output>;
  tool: Tool;
}

export function operation<Given, Input, Output>(
  name: keyof SharedMemory["tools"],
  description: string,
  parameters: Schema<Input, Given>,
  work: (input: Input, caller?: MemoryCaller) => Promise<Output>,
): Operation<Given, Output> {
  return {
    call: async (input, caller) =>
      work(await validate(parameters, input, "MEMORY_INPUT_INVALID", `${name} got bad input`), caller),
    tool: createTool({ name, description, parameters, execute: work }),
  };
}

type Operations = Record<keyof SharedMemory["tools"], Operation<never, unknown>>;

export function toMemory<Ops extends Operations>({
  remember,
  recall,
  forget,
}: Ops): SharedMemory & { [Name in keyof Operations]: Ops[Name]["call"] } {
  const tools = { remember: remember.tool, recall: recall.tool, forget: forget.tool };
  return { tools, remember: remember.call, recall: recall.call, forget: forget.call };
}
