import {
  type AnyStep,
  type BlockOptions,
  type Callback,
  checkFunction,
  defineStep,
  invalidStep,
  type Step,
} from "../definition/step.ts";
import type { WorkflowTypes } from "../definition/step-context.ts";
import type { Condition } from "./and-when.ts";

/** A pass is fed the output of the pass before it, so its steps keep the type of the data. */
export type LoopConfig<Data, Types extends WorkflowTypes> = BlockOptions & {
  /** Asked after each pass, with that pass's output. */
  condition: Condition<Data, Types>;
} & ({ step: Step<Data, Data, Types> } | { steps: readonly Step<Data, Data, Types>[] });

function loop<Data, Types extends WorkflowTypes>(
  config: LoopConfig<Data, Types>,
  goesOnWhen: boolean,
): Step<Data, Data, Types> {
  checkFunction(config.id, "condition", config.condition);
  const steps: readonly AnyStep[] = "steps" in config ? config.steps : [config.step];
  if (!steps?.length) throw invalidStep(config.id, "needs at least one step to repeat");
  const condition = config.condition as Callback;
  return defineStep(
    "loop",
    config,
    { kind: "loop", again: async (context) => Boolean(await condition(context)) === goesOnWhen },
    steps,
  );
}

/** Runs once, and again for as long as the condition holds. */
export function andDoWhile<Data, Types extends WorkflowTypes = WorkflowTypes>(
  config: LoopConfig<Data, Types>,
): Step<Data, Data, Types> {
  return loop(config, true);
}

/** Runs once, and again until the condition holds. */
export function andDoUntil<Data, Types extends WorkflowTypes = WorkflowTypes>(
  config: LoopConfig<Data, Types>,
): Step<Data, Data, Types> {
  return loop(config, false);
}
