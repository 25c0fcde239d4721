import type { Awaitable } from "../async/awaitable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { checkMemory } from "../memory/check-memory.ts";
import { InMemoryStorageAdapter } from "../storage/in-memory/index.ts";
import type { StorageAdapter } from "../storage/storage-adapter.ts";
import type { Tool } from "../tools/tool.ts";
import { type Definition, toDefinition, type WorkflowConfig } from "./definition/definition.ts";
import { describeWorkflow, type WorkflowDescription } from "./definition/describe-workflow.ts";
import { type AnyStep, toChildren } from "./definition/step.ts";
import type { StepContext, WorkflowTypes } from "./definition/step-context.ts";
import { Runtime } from "./dispatch/runtime.ts";
import {
  deleteSchedule,
  listSchedules,
  prepareSchedule,
  type ScheduleConfig,
  type WorkflowSchedule,
} from "./dispatch/schedules.ts";
import type { WorkflowEvent } from "./journal/to-event.ts";
import { awaitRest } from "./runs/advance.ts";
import { cancelRun, deleteRun, restartRun, suspendRun, withOptions } from "./runs/control-run.ts";
import { Engine } from "./runs/engine.ts";
import { type FollowOptions, followRun } from "./runs/follow-run.ts";
import { listRuns, restartAll } from "./runs/list-runs.ts";
import type {
  ContinueOptions,
  ResumeOptions,
  RunOptions,
  RunQuery,
  StoreOptions,
  TimeTravelOptions,
} from "./runs/run-options.ts";
import type { RunPage, WorkflowRestartAllResult, WorkflowResult, WorkflowRun } from "./runs/run-types.ts";
import { toRunDetails } from "./runs/run-views.ts";
import { draftRun, driveFresh, finishRun, holdRun, queueRun } from "./runs/start-run.ts";
import { draftTimeTravel } from "./runs/time-travel.ts";
import { resumeRun, toResult } from "./runs/to-result.ts";
import { andThen } from "./steps/and-then.ts";
import { createSuspendController, type SuspendController } from "./suspend-controller.ts";
import { startStream, type WorkflowStream } from "./workflow-stream.ts";
import { type WorkflowToolOptions, workflowTool } from "./workflow-tool.ts";

/** The short form: a workflow of one step. It needs a name or an id. */
export interface ShortWorkflowConfig<Input, Result> extends Omit<WorkflowConfig<Input, unknown, Result>, "id"> {
  id?: string;
  run(input: Input, context: StepContext<Input, WorkflowTypes<Input>>): Awaitable<Result>;
}

/** Some workflow, whatever its types. Its schemas check what it is given. */
export type AnyWorkflow = Workflow<unknown, unknown>;

/** A tree of steps whose runs are journalled, and so survive the process. */
export class Workflow<Input = unknown, Result = unknown> {
  readonly id: string;
  readonly name: string;
  readonly purpose?: string;
  readonly #steps: AnyStep[] = [];
  readonly #elsewhere = new WeakMap<StorageAdapter, Engine>();
  #definition: Definition;
  #engine?: Engine;
  /** The engine that the workflow made for itself, until an app adopts it. */
  #alone?: Engine;

  constructor(config: ShortWorkflowConfig<Input, Result>);
  /** @internal */
  constructor(config: WorkflowConfig, steps: readonly AnyStep[]);
  constructor(
    config: Partial<WorkflowConfig & Pick<ShortWorkflowConfig<Input, Result>, "run">>,
    steps?: readonly AnyStep[],
  ) {
    const { run, id = config.name ?? "" } = config;
    this.id = id;
    this.name = config.name ?? id;
    this.purpose = config.purpose;
    this.#definition = toDefinition({ ...config, id }, new Map());
    if (steps) this.addSteps(steps);
    else if (run)
      this.addSteps([
        andThen({
          id: "run",
          execute: (context: StepContext<Input, WorkflowTypes<Input>>) => run(context.data, context),
        }),
      ]);
    else
      throw new KeelsonError(
        "OPTION_INVALID",
        `Workflow "${id}" needs a run function. For steps, use createWorkflowChain.`,
      );
  }

  /** Resolves when the run ends or is suspended. Bad input rejects; a step's failure resolves with status `error`. */
  async run(input: Input, options: RunOptions = {}): Promise<WorkflowResult<Result>> {
    const engine = this.engine(options);
    const given = { ...options };
    return toResult(
      engine,
      await finishRun(engine, await holdRun(engine, await draftRun(engine, input, options)), given),
      given,
    );
  }

  /** Starts a run and returns its events. The run goes on whether or not anyone reads them. */
  stream(input: Input, options: RunOptions = {}): WorkflowStream<Result> {
    const engine = this.engine(options);
    const { executionId = crypto.randomUUID() } = options;
    return startStream(engine, executionId, options, draftRun(engine, input, { ...options, executionId }));
  }

  /** Resolves as soon as the run is stored. */
  async startAsync(
    input: Input,
    options: RunOptions = {},
  ): Promise<{ executionId: string; workflowId: string; startAt: Date }> {
    const engine = this.engine(options);
    const { runtime } = engine;
    const draft = await draftRun(engine, input, options);
    // What cannot be stored cannot travel to another worker.
    const queued = runtime.queuesRuns && !options.suspendController && !options.outputGuardrails;
    const run = await (queued ? queueRun : holdRun)(engine, draft);
    if (!queued)
      runtime.inBackground(
        run.id,
        withOptions(engine, run.id, { ...options }, () => driveFresh(engine, run)),
      );
    return { executionId: run.id, workflowId: this.id, startAt: new Date(run.createdAt) };
  }

  /** Answers one suspension, from any process, and resolves as `run` does. Bad data rejects and changes nothing. */
  resume(executionId: string, data?: unknown, options: ResumeOptions = {}): Promise<WorkflowResult<Result>> {
    return resumeRun(this.engine(options), executionId, data, options);
  }

  /** For the `suspendController` option of one run. */
  createSuspendController(): SuspendController {
    return createSuspendController();
  }

  /** Suspends a run wherever it is running, and resolves once its steps in flight have ended. */
  async suspend(executionId: string, reason?: string, options?: StoreOptions): Promise<WorkflowResult<Result>> {
    const engine = this.engine(options);
    return toResult(engine, await suspendRun(engine, executionId, reason));
  }

  /** Cancels a run wherever it is running or waiting, and resolves once that is stored. */
  async cancel(executionId: string, reason?: string, options?: StoreOptions): Promise<WorkflowResult<Result>> {
    const engine = this.engine(options);
    return toResult(engine, await cancelRun(engine, executionId, reason));
  }

  /** Continues a run whose process died. It waits for the lease to lapse, and gives a conflict if the holder is alive. */
  async restart(executionId: string, options: ContinueOptions = {}): Promise<WorkflowResult<Result>> {
    const engine = this.engine(options);
    const given = { ...options };
    const work = async () => awaitRest(engine, executionId, 0, await restartRun(engine, executionId));
    return toResult(engine, await withOptions(engine, executionId, given, work), given);
  }

  restartAllActive(options?: StoreOptions): Promise<WorkflowRestartAllResult> {
    return restartAll([this.engine(options)]);
  }

  /** Starts a new run from one step of an earlier run, which stays as it is. */
  async timeTravel(options: TimeTravelOptions): Promise<WorkflowResult<Result>> {
    const engine = this.engine(options);
    const given = { ...options };
    const draft = await draftTimeTravel(engine, options);
    return toResult(engine, await finishRun(engine, await holdRun(engine, draft), given, draft.seed), given);
  }

  timeTravelStream(options: TimeTravelOptions): WorkflowStream<Result> {
    const engine = this.engine(options);
    return startStream(engine, crypto.randomUUID(), options, draftTimeTravel(engine, options));
  }

  async getRun(executionId: string, options?: StoreOptions): Promise<WorkflowRun<Result> | undefined> {
    const engine = this.engine(options);
    const run = await engine.findRun(executionId);
    return run && toRunDetails(await engine.load(run));
  }

  listRuns(query: Omit<RunQuery, "workflowId"> & StoreOptions = {}): Promise<RunPage> {
    return listRuns([this.engine(query)], query);
  }

  /** A run's events from any point, past and live, in any process. It ends when the run does. */
  follow(executionId: string, options: FollowOptions = {}): AsyncGenerator<WorkflowEvent> {
    return followRun(this.engine(options), executionId, options);
  }

  /** Removes a run with its journal, and says whether it existed. */
  deleteRun(executionId: string, options?: StoreOptions): Promise<boolean> {
    return deleteRun(this.engine(options), executionId);
  }

  /** Stores a cron schedule, or replaces the one with its id. */
  async schedule(config: ScheduleConfig<Input>): Promise<WorkflowSchedule> {
    return (await prepareSchedule(this.engine(), config, false))();
  }

  unschedule(id = "default"): Promise<boolean> {
    return deleteSchedule(this.engine(), id);
  }

  listSchedules(): Promise<WorkflowSchedule[]> {
    return listSchedules(this.engine());
  }

  /** This workflow as an agent's tool. A suspension pauses that agent, and its supervisors, as an approval. */
  toTool(options?: WorkflowToolOptions): Tool<unknown, Result> {
    return workflowTool(() => this.engine(), options);
  }

  /** The tree of steps and its JSON Schemas. */
  describe(): Promise<WorkflowDescription> {
    return describeWorkflow(this.#definition);
  }

  /** @internal */
  get definition(): Definition {
    return this.#definition;
  }

  /** @internal */
  addSteps(steps: readonly AnyStep[]): void {
    const children = toChildren(this.id, [...this.#steps, ...steps]);
    this.#steps.push(...steps);
    this.#definition = { ...this.#definition, children };
  }

  /** @internal Makes the workflow part of an app. Without a memory of its own, it takes `storage`. */
  join(runtime: Runtime, storage?: StorageAdapter): Engine {
    const chosen = this.#definition.memory?.storage ?? storage ?? this.#engine?.storage ?? new InMemoryStorageAdapter();
    this.#engine = this.#createEngine(chosen, runtime);
    this.#engine.forerunner = this.#alone;
    this.#alone = undefined;
    return this.#engine;
  }

  /** @internal */
  engine({ memory }: StoreOptions = {}): Engine {
    const alone = () => {
      const runtime = new Runtime({ logger: this.#definition.logger ?? this.#engine?.logger });
      void runtime.start();
      return runtime;
    };
    checkMemory(memory);
    if (!this.#engine) this.#alone = this.join(alone());
    const own = this.#engine as Engine;
    if (!memory || memory.storage === own.storage) return own;
    const other = this.#elsewhere.get(memory.storage) ?? this.#createEngine(memory.storage, alone());
    this.#elsewhere.set(memory.storage, other);
    return other;
  }

  #createEngine(storage: StorageAdapter, runtime: Runtime): Engine {
    const engine = new Engine(() => this.#definition, storage, runtime);
    runtime.engines.set(this.id, engine);
    return engine;
  }
}
