import type { Awaitable } from "../../async/awaitable.ts";
import { checkInteger } from "../../errors/check-number.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { checkSchemas } from "../../schema/check-schemas.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Attempt } from "../interpreter/attempt.ts";
import type { Definition } from "./definition.ts";
import { checkRetryConfig, type RetryConfig } from "./retry-config.ts";
import type { StepContext, WorkflowTypes } from "./step-context.ts";

export type StepType =
  | "func"
  | "agent"
  | "tap"
  | "map"
  | "guardrail"
  | "when"
  | "branch"
  | "all"
  | "race"
  | "foreach"
  | "loop"
  | "sleep"
  | "sleep-until"
  | "workflow";

/** A step that turns `Data` into `Output`. Make one with `andThen` or its relatives. */
export interface Step<Data = unknown, Output = unknown, Types extends WorkflowTypes = WorkflowTypes> {
  readonly id: string;
  readonly type: StepType;
  /** Carries the types, and never exists at run time. */
  readonly "~types"?: (data: Data, workflow: Types) => Output;
}

export type AnyStep = Step<never, unknown, never>;

/** On a step that holds others, the retry and time settings are the defaults for the steps inside it. */
export interface StepOptions {
  id: string;
  name?: string;
  purpose?: string;
  /** Extra tries. Short for `retryConfig.attempts`. */
  retries?: number;
  retryConfig?: RetryConfig;
  /** The time that one try may take. */
  timeoutMs?: number;
}

/** Any step may have schemas, but only `andThen` and `andTap` take their types from them. */
export type BlockOptions = StepOptions & StepSchemas;

export type Policy = RetryConfig & { timeoutMs?: number };
export type Callback<Result = unknown> = (context: StepContext) => Awaitable<Result>;

export interface StepSchemas {
  inputSchema?: Schema;
  outputSchema?: Schema;
  suspendSchema?: Schema;
  resumeSchema?: Schema;
}

/** What the interpreter does with a step. */
export type Behaviour =
  | { kind: "leaf"; execute: (context: StepContext, attempt: Attempt) => unknown; agentId?: string }
  | { kind: "when"; condition: Callback }
  | { kind: "branch"; conditions: Callback[] }
  | { kind: "all"; expand?: Callback<readonly AnyStep[]> }
  | { kind: "race" }
  | {
      kind: "each";
      concurrency: number;
      items?: Callback;
      map?: (context: StepContext, item: unknown, index: number) => unknown;
    }
  | { kind: "loop"; again: Callback<boolean> }
  | { kind: "sleep"; deadline: Callback<number> }
  | { kind: "workflow"; definition: Definition };

export type StepNode<Kind extends Behaviour["kind"] = Behaviour["kind"]> = Extract<Behaviour, { kind: Kind }> &
  StepSchemas &
  Pick<StepOptions, "id" | "name" | "purpose"> & { type: StepType; policy?: Policy; children: Children };

export interface Child {
  /** The step's segment of a path: its id, escaped, and numbered if a sibling has the same one. */
  key: string;
  index: number;
  node: StepNode;
}

export type Children = ReadonlyMap<string, Child>;

export function invalidStep(id: unknown, fault: string): KeelsonError {
  return new KeelsonError("WORKFLOW_STEP_INVALID", `Step "${id}" ${fault}.`);
}

export function checkFunction(id: string, option: string, value: unknown): void {
  if (typeof value !== "function") throw invalidStep(id, `needs a function as "${option}"`);
}

export function toChildren(parentId: string, steps: readonly AnyStep[]): Children {
  if (!Array.isArray(steps)) throw invalidStep(parentId, "needs an array of steps");
  const children = new Map<string, Child>();
  const uses = new Map<string, number>();
  for (const [index, node] of (steps as StepNode[]).entries()) {
    if (!node?.kind) {
      const advice = "Make steps with andThen or its relatives, and wrap a workflow in andWorkflow.";
      throw new KeelsonError("WORKFLOW_STEP_INVALID", `Item ${index} in "${parentId}" is not a step. ${advice}`);
    }
    const name = node.id.replace(/[%/#~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    const key = use === 1 ? name : `${name}~${use}`;
    children.set(key, { key, index, node });
  }
  return children;
}

/** The one place where a step's types are forgotten: past here, values are checked by schemas alone. */
export function defineStep<Data, Output, Types extends WorkflowTypes>(
  type: StepType,
  options: BlockOptions,
  behaviour: Behaviour,
  steps: readonly AnyStep[] = [],
): Step<Data, Output, Types> {
  const { id, name, purpose, retries, retryConfig, timeoutMs } = options;
  const { inputSchema, outputSchema, suspendSchema, resumeSchema } = options;
  if (typeof id !== "string" || id === "") throw invalidStep(name ?? type, "needs an id");
  checkInteger(`retries of step "${id}"`, retries, 0);
  checkInteger(`timeoutMs of step "${id}"`, timeoutMs, 1);
  const own = { ...(retries !== undefined && { attempts: retries }), ...(timeoutMs && { timeoutMs }) };
  const policy = { ...checkRetryConfig(retryConfig), ...own };
  const schemas = { inputSchema, outputSchema, suspendSchema, resumeSchema };
  checkSchemas(`step "${id}"`, schemas);
  const node: StepNode = { id, name, purpose, type, policy, ...schemas, ...behaviour, children: toChildren(id, steps) };
  return node;
}
