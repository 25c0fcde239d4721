import {
  Agent,
  type AgentOptions,
  type Memory,
  type Schema,
  type Tool,
  type Toolkit,
  ValidationError,
} from "@keelson/core";
import { toJsonText, validate } from "@keelson/core/adapter";
import { AgentError } from "./agent-error.ts";
import { askAgent, checkModel, modelOfRun } from "./ask-agent.ts";
import { ComposableAgent, type SimpleAgent } from "./composable-agent.ts";
import type { SharedMemory } from "./memory/shared-memory.ts";

/** Every other option is `Agent`'s. */
export interface CreateAgentOptions<Input, Output> extends Omit<AgentOptions, "model" | "memory" | "tools"> {
  /** Default: the supervisor's, or the one given to `run`. */
  model?: AgentOptions["model"];
  /** Another name for `instructions`. */
  systemPrompt?: AgentOptions["instructions"];
  /** Default: a string. The model is sent any other input as JSON. */
  inputSchema?: Schema<unknown, Input>;
  /** Default: the model's text. */
  outputSchema?: Schema<Output>;
  tools?: (Tool | Toolkit)[];
  /** A shared memory adds its three tools. A core `Memory` keeps the conversation. */
  memory?: SharedMemory | Memory | false;
}

export const asText = (value: unknown): string => (typeof value === "string" ? value : toJsonText(value));

export async function parseInput<T>(name: string, schema: Schema<T>, input: unknown): Promise<T> {
  try {
    return await validate(schema, input, "AGENT_INPUT_INVALID", "");
  } catch (cause) {
    if (!(cause instanceof ValidationError)) throw cause;
    throw new AgentError(cause.code, name, `got bad input${cause.message.slice(cause.code.length + 2)}`, { cause });
  }
}

/** An agent as a typed function: the input is checked against one schema, and the model must answer in the other. */
export function createAgent<Input = string, Output = string>(
  options: CreateAgentOptions<Input, Output>,
): ComposableAgent<Input, Output> {
  const { model, systemPrompt, inputSchema, outputSchema, memory, tools = [], ...rest } = options;
  const shared = memory && "tools" in memory;
  const agent = new Agent({
    ...rest,
    instructions: systemPrompt ?? rest.instructions ?? rest.description ?? `You are ${rest.name}.`,
    model: model ?? modelOfRun,
    memory: shared ? undefined : memory,
    tools: [...new Set([...tools, ...(shared ? Object.values(memory.tools) : [])])],
  } as AgentOptions);
  const { name, description = rest.purpose } = rest;
  return new ComposableAgent<Input, Output>({ name, description, inputSchema, model }, async (input, run) => {
    const isBrief = run.brief !== undefined && input === run.brief;
    const parsed = inputSchema && !isBrief ? await parseInput(name, inputSchema, input) : input;
    checkModel(name, model ?? run.model);
    const result = await askAgent(agent, { prompt: asText(parsed), schema: outputSchema }, run);
    return (outputSchema ? result.output : result.text) as Output;
  });
}

/** Gives a core `Agent`, from text to text, or a plain `{ name, execute }` the methods of a composable agent. */
export function composable(agent: Agent): ComposableAgent<string, string>;
export function composable<Input, Output>(agent: SimpleAgent<Input, Output>): ComposableAgent<Input, Output>;
export function composable(agent: Agent | SimpleAgent<string, unknown>): ComposableAgent<string, unknown> {
  if ("execute" in agent) return new ComposableAgent(agent, (input, options) => agent.execute(input, options));
  const about = { name: agent.name, description: agent.purpose };
  return new ComposableAgent(about, async (prompt, options) => (await askAgent(agent, { prompt }, options)).text);
}
