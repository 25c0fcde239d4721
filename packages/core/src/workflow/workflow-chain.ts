import type { Agent } from "../agent/agent.ts";
import type { Schema } from "../schema/schema.ts";
import type { ResultOr } from "./create-workflow.ts";
import type { WorkflowConfig } from "./definition/definition.ts";
import type { AnyStep, BlockOptions, Step, StepOptions } from "./definition/step.ts";
import type { WorkflowTypes } from "./definition/step-context.ts";
import { type AgentMap, type AgentPrompt, type AgentStepConfig, andAgent } from "./steps/and-agent.ts";
import { type AllConfig, andAll, andRace, type OutputsOf, type Steps } from "./steps/and-all.ts";
import { andDoUntil, andDoWhile, type LoopConfig } from "./steps/and-do-while.ts";
import { andForEach, type ForEachConfig } from "./steps/and-for-each.ts";
import { andGuardrail, type GuardrailStepConfig } from "./steps/and-guardrail.ts";
import { andMap, type Mapped, type MapSources } from "./steps/and-map.ts";
import { andSleep, andSleepUntil, type SleepConfig, type SleepUntilConfig } from "./steps/and-sleep.ts";
import { andTap, andThen, type TapConfig, type ThenConfig } from "./steps/and-then.ts";
import {
  andBranch,
  andWhen,
  type Branch,
  type BranchOutputs,
  type OutputOf,
  type WhenConfig,
} from "./steps/and-when.ts";
import { andWorkflow } from "./steps/and-workflow.ts";
import { Workflow } from "./workflow.ts";

/** Only a schema may say that a step's data is other than what came before: an annotation would go unchecked. */
type Checks<Data> = { inputSchema?: Schema<Data> };

/**
 * A workflow that grows a step at a time. Each method adds the step that the function of its name makes, and returns
 * this same chain, typed by the step's output.
 */
export class WorkflowChain<Input, Result, Data, Types extends WorkflowTypes> extends Workflow<
  Input,
  ResultOr<Result, Data>
> {
  /** Adds a step that was made beforehand. */
  andStep<Output>(step: Step<Data, Output, Types>): WorkflowChain<Input, Result, Output, Types> {
    return this.#add(step);
  }

  andThen<Returned, Output = Returned, Checked = Data, Resume = Types["resume"], Suspend = Types["suspend"]>(
    config: Checks<Checked> & ThenConfig<NoInfer<Checked>, Types["input"], Resume, Suspend, Returned, Output>,
  ): WorkflowChain<Input, Result, NoInfer<Output>, Types> {
    return this.#add(andThen(config));
  }

  andAgent<Answer = string, Output = Answer>(
    prompt: AgentPrompt<Data, Types>,
    agent: Agent,
    config?: AgentStepConfig<Answer>,
    map?: AgentMap<Answer, Data, Output, Types>,
  ): WorkflowChain<Input, Result, NoInfer<Output>, Types> {
    return this.#add(andAgent(prompt, agent, config, map));
  }

  andTap<Checked = Data, Resume = Types["resume"], Suspend = Types["suspend"]>(
    config: Checks<Checked> & TapConfig<NoInfer<Checked>, Types["input"], Resume, Suspend>,
  ): WorkflowChain<Input, Result, Data, Types> {
    return this.#add(andTap(config));
  }

  andWhen<Output>(config: WhenConfig<Data, Output, Types>): WorkflowChain<Input, Result, Data | Output, Types> {
    return this.#add(andWhen(config));
  }

  andBranch<const Branches extends readonly Branch<Data, unknown, Types>[]>(
    config: BlockOptions & { branches: Branches },
  ): WorkflowChain<Input, Result, BranchOutputs<Branches>, Types> {
    return this.#add(andBranch<Data, Types, Branches>(config));
  }

  andAll<const All extends Steps<Data, Types>>(
    config: AllConfig<Data, All, Types>,
  ): WorkflowChain<Input, Result, OutputsOf<All>, Types> {
    return this.#add(andAll<Data, Types, All>(config));
  }

  andRace<const All extends Steps<Data, Types>>(
    config: BlockOptions & { steps: All },
  ): WorkflowChain<Input, Result, OutputOf<All[number]>, Types> {
    return this.#add(andRace<Data, Types, All>(config));
  }

  andForEach<Output, Item = never, Given = Item>(
    config: ForEachConfig<Data, Item, Given, Output, Types>,
  ): WorkflowChain<Input, Result, Output[], Types> {
    return this.#add(andForEach(config));
  }

  andDoWhile(config: LoopConfig<Data, Types>): WorkflowChain<Input, Result, Data, Types> {
    return this.#add(andDoWhile(config));
  }

  andDoUntil(config: LoopConfig<Data, Types>): WorkflowChain<Input, Result, Data, Types> {
    return this.#add(andDoUntil(config));
  }

  andMap<const Sources extends MapSources<Data, Types>>(
    config: StepOptions & { map: Sources },
  ): WorkflowChain<Input, Result, Mapped<Sources, Data, Types["input"]>, Types> {
    return this.#add(andMap<Data, Types, Sources>(config));
  }

  andSleep(config: SleepConfig<Data, Types>): WorkflowChain<Input, Result, Data, Types> {
    return this.#add(andSleep(config));
  }

  andSleepUntil(config: SleepUntilConfig<Data, Types>): WorkflowChain<Input, Result, Data, Types> {
    return this.#add(andSleepUntil(config));
  }

  andGuardrail(config: GuardrailStepConfig): WorkflowChain<Input, Result, Data, Types> {
    return this.#add(andGuardrail(config));
  }

  andWorkflow<Output>(
    workflow: Workflow<Data, Output>,
    options?: Partial<BlockOptions>,
  ): WorkflowChain<Input, Result, Output, Types> {
    return this.#add(andWorkflow(workflow, options));
  }

  /** A chain is a workflow already, so this only narrows the type. */
  toWorkflow(): Workflow<Input, ResultOr<Result, Data>> {
    return this;
  }

  #add<Next>(step: AnyStep): WorkflowChain<Input, Result, Next, Types> {
    this.addSteps([step]);
    return this as unknown as WorkflowChain<Input, Result, Next, Types>;
  }
}

export function createWorkflowChain<Input, Accepts = Input, Result = unknown, Resume = unknown, Suspend = unknown>(
  config: WorkflowConfig<Input, Accepts, Result, Resume, Suspend>,
): WorkflowChain<Accepts, Result, Input, WorkflowTypes<Input, Resume, Suspend>> {
  return new WorkflowChain(config as WorkflowConfig, []);
}
