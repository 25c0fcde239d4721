import type { WorkflowConfig } from "./definition/definition.ts";
import type { AnyStep, Step } from "./definition/step.ts";
import type { WorkflowTypes } from "./definition/step-context.ts";
import { Workflow } from "./workflow.ts";

/** What the `result` schema says, or without one, what the last step gives. */
export type ResultOr<Result, Data> = unknown extends Result ? Data : Result;

/** While the steps are checked, a type that no schema gave reads as `never`. */
type Known<Type> = NoInfer<[Type] extends [never] ? unknown : Type>;
type Link<From, To, Input, Resume, Suspend> = Step<
  Known<From>,
  To,
  WorkflowTypes<Known<Input>, Known<Resume>, Known<Suspend>>
>;

/** Makes a workflow of the given steps. Types flow through a list of up to eight; a chain has no such limit. */
export function createWorkflow<
  Input,
  Accepts = Input,
  Result = unknown,
  Resume = unknown,
  Suspend = unknown,
  A = Input,
  B = A,
  C = B,
  D = C,
  E = D,
  F = E,
  G = F,
  H = G,
>(
  config: WorkflowConfig<Input, Accepts, Result, Resume, Suspend>,
  ...steps: [
    Link<Input, A, Input, Resume, Suspend>?,
    Link<A, B, Input, Resume, Suspend>?,
    Link<B, C, Input, Resume, Suspend>?,
    Link<C, D, Input, Resume, Suspend>?,
    Link<D, E, Input, Resume, Suspend>?,
    Link<E, F, Input, Resume, Suspend>?,
    Link<F, G, Input, Resume, Suspend>?,
    Link<G, H, Input, Resume, Suspend>?,
  ]
): Workflow<Accepts, ResultOr<Result, H>>;
export function createWorkflow<Input, Accepts = Input, Result = unknown>(
  config: WorkflowConfig<Input, Accepts, Result>,
  ...steps: AnyStep[]
): Workflow<Accepts, Result>;
export function createWorkflow(config: WorkflowConfig, ...steps: unknown[]): Workflow {
  return new Workflow(config, steps as AnyStep[]);
}
