import { createLogger, type Logger } from "@keelson/core";
import { checkChoice, toError } from "@keelson/core/adapter";
import { ComposableAgent, type SimpleAgent, tally } from "./composable-agent.ts";
import { listening } from "./run-options.ts";

export interface TraceHooks<Input, Output> {
  onStart?: (input: Input) => unknown;
  onTool?: (tool: string, args: unknown) => unknown;
  onComplete?: (output: Output) => unknown;
  onError?: (error: Error) => unknown;
  /** Gets the errors of the hooks themselves. */
  logger?: Logger;
}

const METRICS = ["latency", "token_usage", "tool_calls"] as const;

/** One run's figures. Only the metrics that were asked for are set. */
export interface AgentMetrics {
  agent: string;
  status: "success" | "error";
  /** Milliseconds. */
  latency?: number;
  token_usage?: { inputTokens: number; outputTokens: number; totalTokens: number };
  tool_calls?: number;
}

export interface ObserveOptions {
  /** Default: all three. */
  metrics?: readonly (typeof METRICS)[number][];
  exporter: ((metrics: AgentMetrics) => unknown) | { export(metrics: AgentMetrics): unknown };
  /** Gets the exporter's errors. */
  logger?: Logger;
}

/** Watching must not change the outcome, so a watcher's failure is only logged. */
async function quietly(agent: string, logger: Logger | undefined, watcher: () => unknown): Promise<void> {
  try {
    await watcher();
  } catch (error) {
    (logger ?? createLogger()).error("A trace hook or metrics exporter failed.", { agent, error });
  }
}

export function trace<Input, Output>(
  agent: SimpleAgent<Input, Output>,
  hooks: NoInfer<TraceHooks<Input, Output>>,
): ComposableAgent<Input, Output> {
  const call = (hook: () => unknown) => quietly(agent.name, hooks.logger, hook);
  return new ComposableAgent(agent, async (input, options) => {
    await call(() => hooks.onStart?.(input));
    const watched = listening(options, (event) => {
      if (event.type === "tool-call") void call(() => hooks.onTool?.(event.tool, event.args));
    });
    try {
      const output = await agent.execute(input, watched);
      await call(() => hooks.onComplete?.(output));
      return output;
    } catch (error) {
      await call(() => hooks.onError?.(toError(error)));
      throw error;
    }
  });
}

/** Hands the exporter one record per run, whether it succeeds or fails. */
export function observe<Input, Output>(
  agent: SimpleAgent<Input, Output>,
  { metrics = METRICS, exporter, logger }: ObserveOptions,
): ComposableAgent<Input, Output> {
  for (const metric of metrics) checkChoice("Each metric", metric, METRICS);
  return new ComposableAgent(agent, async (input, given) => {
    const { options, seen } = tally(given);
    const startedAt = performance.now();
    let status: AgentMetrics["status"] = "error";
    try {
      const output = await agent.execute(input, options);
      status = "success";
      return output;
    } finally {
      const all = {
        latency: performance.now() - startedAt,
        token_usage: { ...seen.usage },
        tool_calls: seen.toolCalls.length,
      };
      const record = {
        agent: agent.name,
        status,
        ...Object.fromEntries(metrics.map((metric) => [metric, all[metric]])),
      };
      await quietly(agent.name, logger, () =>
        typeof exporter === "function" ? exporter(record) : exporter.export(record),
      );
    }
  });
}
