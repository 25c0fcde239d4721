import type { Awaitable } from "@keelson/core/adapter";
import { ComposableAgent, type SimpleAgent } from "./composable-agent.ts";

/** Runs `first`, then `second` on its output. `transform` also gets the input that `first` was given. */
export function compose<Input, Middle, Output>(
  first: SimpleAgent<Input, Middle>,
  second: SimpleAgent<NoInfer<Middle>, Output>,
): ComposableAgent<Input, Output>;
export function compose<Input, Middle, Next, Output>(
  first: SimpleAgent<Input, Middle>,
  second: SimpleAgent<Next, Output>,
  transform: (output: Middle, input: Input) => Awaitable<NoInfer<Next>>,
): ComposableAgent<Input, Output>;
export function compose(
  first: SimpleAgent<unknown, unknown>,
  second: SimpleAgent<unknown, unknown>,
  transform?: (output: unknown, input: unknown) => unknown,
): ComposableAgent<unknown, unknown> {
  const about = {
    name: `${first.name}-then-${second.name}`,
    inputSchema: first.inputSchema,
    model: first.model ?? second.model,
  };
  return new ComposableAgent(about, async (input, options) => {
    const output = await first.execute(input, options);
    const next = transform ? await transform(output, input) : output;
    options.abortSignal?.throwIfAborted();
    return second.execute(next, options);
  });
}
