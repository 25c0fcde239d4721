import type { Awaitable } from "../../async/awaitable.ts";
import {
  type AnyStep,
  type BlockOptions,
  type Callback,
  defineStep,
  invalidStep,
  type Step,
} from "../definition/step.ts";
import type { StepContext, WorkflowTypes } from "../definition/step-context.ts";
import type { OutputOf } from "./and-when.ts";

export type Steps<Data, Types extends WorkflowTypes> = readonly Step<Data, unknown, Types>[];

export type OutputsOf<All extends readonly unknown[]> = { -readonly [Index in keyof All]: OutputOf<All[Index]> };

export interface AllConfig<Data, All, Types extends WorkflowTypes> extends BlockOptions {
  /** A function is called again after a restart, and must then make steps with the same ids. */
  steps: All | ((context: StepContext<Data, Types>) => Awaitable<All>);
}

/** Runs steps side by side on the same data. It waits for all of them, then gives their outputs or the first one's error. */
export function andAll<
  Data,
  Types extends WorkflowTypes = WorkflowTypes,
  const All extends Steps<Data, Types> = Steps<Data, Types>,
>(config: AllConfig<Data, All, Types>): Step<Data, NoInfer<OutputsOf<All>>, Types> {
  const { steps } = config;
  if (typeof steps !== "function") return defineStep("all", config, { kind: "all" }, steps);
  return defineStep("all", config, { kind: "all", expand: steps as unknown as Callback<readonly AnyStep[]> });
}

/** Runs steps side by side. The first to succeed or fail decides, and the others are aborted. */
export function andRace<
  Data,
  Types extends WorkflowTypes = WorkflowTypes,
  const All extends Steps<Data, Types> = Steps<Data, Types>,
>(config: BlockOptions & { steps: All }): Step<Data, NoInfer<OutputOf<All[number]>>, Types> {
  if (!config.steps?.length) throw invalidStep(config.id, "needs at least one step to race");
  return defineStep("race", config, { kind: "race" }, config.steps);
}
