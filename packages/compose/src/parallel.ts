import type { Awaitable } from "@keelson/core/adapter";
import { type AnyAgent, ComposableAgent, type OutputOf } from "./composable-agent.ts";

type Outputs<Agents> = { -readonly [Index in keyof Agents]: OutputOf<Agents[Index]> };

/** An input that every one of the agents accepts. */
type SharedInput<Agents extends readonly AnyAgent[]> = Agents[number]["execute"] extends (input: infer Input) => unknown
  ? Input
  : never;

export interface ParallelConfig<Agents extends readonly AnyAgent[], Result = Outputs<Agents>> {
  name?: string;
  description?: string;
  agents: Agents;
  /** Gets the outputs in the order of `agents`. Default: returns them as they are. */
  combiner?: (results: Outputs<Agents>) => Awaitable<Result>;
}

/** Gives one input to all the agents at once. The first failure aborts the others, and is thrown. */
export function parallel<const Agents extends readonly AnyAgent[], Result = Outputs<Agents>>(
  config: ParallelConfig<Agents, Result>,
): ComposableAgent<SharedInput<Agents>, Result> {
  const { name = "parallel", description, combiner } = config;
  const agents = config.agents;
  return new ComposableAgent(
    { name, description, model: agents.find(({ model }) => model)?.model },
    async (input, options) => {
      const failed = new AbortController();
      const abortSignal = options.abortSignal ? AbortSignal.any([options.abortSignal, failed.signal]) : failed.signal;
      const results = await Promise.all(
        agents.map(async (agent) => agent.execute(input as never, { ...options, abortSignal })),
      ).catch((error) => {
        failed.abort();
        throw error;
      });
      return combiner ? combiner(results as Outputs<Agents>) : (results as Result);
    },
  );
}
