import type { Awaitable } from "@keelson/core/adapter";
import { ComposableAgent, type SimpleAgent } from "./composable-agent.ts";

export type HandoffCondition<Output> = (output: Output) => Awaitable<boolean>;

export type HandoffConfig<Input, Middle, Next, Output> = {
  from: SimpleAgent<Input, Middle>;
  to: SimpleAgent<Next, Output>;
  /** If it says no, `to` does not run, and the output of `from` is the result. */
  condition?: HandoffCondition<Middle>;
  /** Also gets the input that `from` was given. Needed unless the output already fits. */
  transform?: (output: Middle, input: Input) => Awaitable<NoInfer<Next>>;
} & NoInfer<[Middle] extends [Next] ? unknown : { transform: unknown }>;

/** The link between two agents of a pipeline. Run alone, it runs both. `Stopped` is the result if its condition fails. */
export class Handoff<Input, Middle, Next, Output, Stopped = Middle> extends ComposableAgent<Input, Output | Stopped> {
  readonly from: SimpleAgent<Input, Middle>;
  readonly to: SimpleAgent<Next, Output>;
  /**
   * The input for `to`, or nothing if the condition fails.
   * @internal
   */
  readonly cross: (output: Middle, input: Input) => Promise<{ next: Next } | undefined>;

  constructor({ from, to, condition, transform }: HandoffConfig<Input, Middle, Next, Output>) {
    const about = { name: `${from.name}-to-${to.name}`, inputSchema: from.inputSchema, model: from.model ?? to.model };
    super(about, async (input, options) => {
      const output = await from.execute(input, options);
      const crossed = await this.cross(output, input);
      options.abortSignal?.throwIfAborted();
      return crossed ? to.execute(crossed.next, options) : (output as unknown as Stopped);
    });
    this.from = from;
    this.to = to;
    this.cross = async (output, input) => {
      if (condition && !(await condition(output))) return undefined;
      return { next: (transform ? await transform(output, input) : output) as Next };
    };
  }
}

export function handoff<Input, Middle, Next, Output>(
  config: HandoffConfig<Input, Middle, Next, Output> & { condition: unknown },
): Handoff<Input, Middle, Next, Output>;
export function handoff<Input, Middle, Next, Output>(
  config: HandoffConfig<Input, Middle, Next, Output> & { condition?: undefined },
): Handoff<Input, Middle, Next, Output, never>;
export function handoff(
  config: HandoffConfig<unknown, unknown, unknown, unknown>,
): Handoff<unknown, unknown, unknown, unknown> {
  return new Handoff(config);
}
