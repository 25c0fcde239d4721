import type { Awaitable } from "../../async/awaitable.ts";
import { decode } from "../../codec/codec.ts";
import type { Schema } from "../../schema/schema.ts";
import { checkFunction, defineStep, type Step, type StepOptions } from "../definition/step.ts";
import type { StepContext, WorkflowTypes } from "../definition/step-context.ts";

/** The context comes twice, so that `({ data }, { suspend })` works too. */
type Execute<Context, Returned> = (context: Context, sameContext: Context) => Awaitable<Returned>;

export interface TapConfig<Data, Input, Resume, Suspend, Returned = unknown> extends StepOptions {
  inputSchema?: Schema<Data>;
  /** These two replace the workflow's. */
  suspendSchema?: Schema<unknown, Suspend>;
  resumeSchema?: Schema<Resume>;
  execute: Execute<StepContext<Data, WorkflowTypes<Input, NoInfer<Resume>, NoInfer<Suspend>>>, Returned>;
}

export interface ThenConfig<Data, Input, Resume, Suspend, Returned, Output>
  extends TapConfig<Data, Input, Resume, Suspend, Returned> {
  outputSchema?: Schema<Output>;
}

/** Runs a function, whose return value becomes the data. */
export function andThen<
  Data,
  Returned,
  Types extends WorkflowTypes = WorkflowTypes,
  Output = Returned,
  Resume = Types["resume"],
  Suspend = Types["suspend"],
>(config: ThenConfig<Data, Types["input"], Resume, Suspend, Returned, Output>): Step<Data, NoInfer<Output>, Types> {
  checkFunction(config.id, "execute", config.execute);
  const execute = config.execute as Execute<StepContext, unknown>;
  return defineStep("func", config, { kind: "leaf", execute: (context) => execute(context, context) });
}

/** Runs a function for its effect. The data passes through, and a failure is only logged. */
export function andTap<
  Data,
  Types extends WorkflowTypes = WorkflowTypes,
  Resume = Types["resume"],
  Suspend = Types["suspend"],
>(config: TapConfig<Data, Types["input"], Resume, Suspend>): Step<Data, Data, Types> {
  checkFunction(config.id, "execute", config.execute);
  const execute = config.execute as Execute<StepContext, unknown>;
  return defineStep("tap", config, {
    kind: "leaf",
    async execute(context, attempt) {
      await execute(context, context);
      return decode(attempt.place.input);
    },
  });
}
