import type { Awaitable } from "../../async/awaitable.ts";
import {
  type BlockOptions,
  type Callback,
  checkFunction,
  defineStep,
  invalidStep,
  type Step,
} from "../definition/step.ts";
import type { StepContext, WorkflowTypes } from "../definition/step-context.ts";

export type Condition<Data, Types extends WorkflowTypes> = (context: StepContext<Data, Types>) => Awaitable<boolean>;

export interface Branch<Data, Output, Types extends WorkflowTypes> {
  condition: Condition<Data, Types>;
  step: Step<Data, Output, Types>;
}

export type WhenConfig<Data, Output, Types extends WorkflowTypes> = BlockOptions & Branch<Data, Output, Types>;

export type OutputOf<Some> = Some extends Step<never, infer Output, never> ? Output : never;

export type BranchOutputs<Branches extends readonly { step: unknown }[]> = {
  -readonly [Index in keyof Branches]: OutputOf<Branches[Index]["step"]> | undefined;
};

/** Runs a step if the condition holds. Otherwise the data passes through. */
export function andWhen<Data, Output, Types extends WorkflowTypes = WorkflowTypes>(
  config: WhenConfig<Data, Output, Types>,
): Step<Data, NoInfer<Data | Output>, Types> {
  checkFunction(config.id, "condition", config.condition);
  return defineStep("when", config, { kind: "when", condition: config.condition as Callback }, [config.step]);
}

/** Runs every branch whose condition holds, side by side. The output has a place for each branch. */
export function andBranch<
  Data,
  Types extends WorkflowTypes = WorkflowTypes,
  const Branches extends readonly Branch<Data, unknown, Types>[] = readonly Branch<Data, unknown, Types>[],
>(config: BlockOptions & { branches: Branches }): Step<Data, NoInfer<BranchOutputs<Branches>>, Types> {
  const { id, branches } = config;
  if (!Array.isArray(branches)) throw invalidStep(id, 'needs an array as "branches"');
  for (const { condition } of branches) checkFunction(id, "condition", condition);
  const conditions = branches.map(({ condition }) => condition as Callback);
  return defineStep(
    "branch",
    config,
    { kind: "branch", conditions },
    branches.map(({ step }) => step),
  );
}
