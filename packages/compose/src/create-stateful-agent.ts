import type { Awaitable } from "@keelson/core/adapter";
import { ComposableAgent } from "./composable-agent.ts";
import type { RunOptions } from "./run-options.ts";

export type AgentState<State> = Readonly<State>;
type Fields = Record<string, unknown>;

export interface StatefulAgentConfig<State, Action, Input, Output> {
  name: string;
  description?: string;
  initialState: State;
  /** Returns the next state, and leaves the given one unchanged. */
  transition: (state: AgentState<State>, action: Action) => State;
  /** `state` is as the run found it. `dispatch` acts on the latest, so runs that overlap lose no action. */
  execute: (
    input: Input,
    state: AgentState<State>,
    dispatch: (action: Action) => AgentState<State>,
    options: RunOptions,
  ) => Awaitable<Output>;
}

export interface StatefulAgent<State, Action, Input, Output> extends ComposableAgent<Input, Output> {
  getState(): AgentState<State>;
  dispatch(action: Action): AgentState<State>;
  /** Returns to the initial state. */
  reset(): void;
}

/** An agent with a reducer. Its state lives in this process, and all of its callers share it. */
export function createStatefulAgent<State, Action = { type: string } & Fields, Input = Fields, Output = unknown>(
  config: StatefulAgentConfig<State, Action, Input, Output>,
): StatefulAgent<State, Action, Input, Output> {
  let state = config.initialState;
  const dispatch = (action: Action) => {
    state = config.transition(state, action);
    return state;
  };
  const agent = new ComposableAgent<Input, Output>(config, (input, options) =>
    config.execute(input, state, dispatch, options),
  );
  const reset = () => {
    state = config.initialState;
  };
  return Object.assign(agent, { getState: () => state, dispatch, reset });
}
