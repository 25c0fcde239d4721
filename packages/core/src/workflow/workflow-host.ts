import { checkInteger } from "../errors/check-number.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { Logger } from "../logging/logger.ts";
import type { Memory } from "../memory/memory.ts";
import type { Telemetry } from "../telemetry/telemetry.ts";
import type { Dispatcher } from "./dispatch/dispatcher.ts";
import { LocalDispatcher } from "./dispatch/local-dispatcher.ts";
import { Runtime } from "./dispatch/runtime.ts";
import { deleteSchedule, listSchedules, prepareSchedule, takeOverSchedules } from "./dispatch/schedules.ts";
import type { Engine } from "./runs/engine.ts";
import { type AnyWorkflow, Workflow } from "./workflow.ts";
import { WorkflowRegistry } from "./workflow-registry.ts";

/** How an app keeps its workflows' runs going. */
export interface WorkflowRecoveryOptions {
  /** How often the default dispatcher looks in the store for lapsed runs, timers and schedules. Default: 1,000. */
  pollMs?: number;
  /** How many of those the default dispatcher works on at once. Default: 100. */
  concurrency?: number;
  /** A run fails after this many takeovers in a row in which no step finished. Default: 5. */
  maxAttempts?: number;
  /** How long a shutdown waits for the steps in flight. Default: 10,000. */
  shutdownGraceMs?: number;
}

export interface WorkflowHostOptions {
  workflows?: Record<string, AnyWorkflow> | readonly AnyWorkflow[];
  /** For the workflows that have none of their own. */
  memory?: Memory;
  logger?: Logger;
  telemetry?: Telemetry;
  dispatcher?: Dispatcher;
  recovery?: WorkflowRecoveryOptions;
}

/** Checks a workflow's declared schedules, and resolves to the function that makes the store agree with them. */
async function prepareDeclared(engine: Engine): Promise<() => Promise<void>> {
  const { id: workflowId, schedules = [] } = engine.definition;
  const ids = new Set(schedules.map(({ id = "default" }) => id));
  if (ids.size < schedules.length)
    throw new KeelsonError("SCHEDULE_INVALID", `Give each schedule of workflow "${workflowId}" an id of its own.`);
  const saves = await Promise.all(schedules.map((schedule) => prepareSchedule(engine, schedule, true)));
  return async () => {
    await takeOverSchedules(engine);
    for (const save of saves) await save();
    for (const { id, declared } of await listSchedules(engine))
      if (declared && !ids.has(id)) await deleteSchedule(engine, id);
  };
}

/** An app's workflows, and the background work that keeps their runs going. */
export class WorkflowHost {
  readonly registry = new WorkflowRegistry();
  readonly #runtime: Runtime;
  readonly #memory?: Memory;
  readonly #graceMs: number;
  #dispatching = false;
  #started?: Promise<void>;
  #stopped: Promise<void> = Promise.resolve();

  constructor({ workflows = [], memory, logger, telemetry, dispatcher, recovery = {} }: WorkflowHostOptions) {
    const { pollMs = 1000, concurrency, maxAttempts, shutdownGraceMs = 10_000 } = recovery;
    checkInteger("recovery.pollMs", pollMs, 1);
    checkInteger("recovery.concurrency", concurrency, 1);
    checkInteger("recovery.maxAttempts", maxAttempts, 0);
    checkInteger("recovery.shutdownGraceMs", shutdownGraceMs, 0);
    this.#graceMs = shutdownGraceMs;
    dispatcher ??= new LocalDispatcher({ pollMs, concurrency });
    this.#runtime = new Runtime({ logger, telemetry, dispatcher, maxRecoveryAttempts: maxAttempts });
    this.#memory = memory;
    for (const [key, workflow] of Object.entries(workflows)) this.#adopt(workflow, `workflows.${key}`);
  }

  /** Adopts a workflow at once, and resolves when its schedules are stored. */
  add(workflow: AnyWorkflow): Promise<void> {
    const engine = this.#adopt(workflow, "The argument");
    if (!this.#started) return Promise.resolve();
    // A bad schedule is this caller's error, and must not keep the app from its other work.
    this.#started = this.#started.then(() => this.#start([]));
    return this.#started.then(async () => (await prepareDeclared(engine))());
  }

  /** Rejects for a bad schedule. A store that cannot be reached is only logged, and asked again. */
  start(): Promise<void> {
    this.#started ??= this.#start([...this.#runtime.engines.values()]);
    return this.#started;
  }

  /** Gives the steps in flight `graceMs` to finish, and leaves every unfinished run for the next start. */
  stop(graceMs = this.#graceMs): Promise<void> {
    const started = this.#started?.catch(() => {});
    this.#started = undefined;
    this.#stopped = Promise.all([this.#stopped, started]).then(async () => {
      this.#dispatching = false;
      const forerunners = [...this.#runtime.engines.values()].flatMap(({ forerunner }) => forerunner?.runtime ?? []);
      await Promise.all([this.#runtime, ...forerunners].map((runtime) => runtime.stop(graceMs)));
      const shared = WorkflowRegistry.getInstance();
      for (const workflow of this.registry.getAllWorkflows()) {
        if (shared.getWorkflow(workflow.id) === workflow) shared.unregisterWorkflow(workflow.id);
      }
    });
    return this.#stopped;
  }

  #adopt(workflow: AnyWorkflow, name: string): Engine {
    if (!(workflow instanceof Workflow))
      throw new KeelsonError("OPTION_INVALID", `${name} is not a workflow or a chain.`);
    if ((this.registry.getWorkflow(workflow.id) ?? workflow) !== workflow) {
      throw new KeelsonError("OPTION_INVALID", `Two workflows have the id "${workflow.id}". Give each its own.`);
    }
    this.registry.registerWorkflow(workflow);
    WorkflowRegistry.getInstance().registerWorkflow(workflow);
    return this.#runtime.engines.get(workflow.id) ?? workflow.join(this.#runtime, this.#memory?.storage);
  }

  /** Stores the declared schedules of `engines`, and begins the background work if it has not begun. */
  async #start(engines: Engine[]): Promise<void> {
    await this.#stopped;
    // An app with no workflows sets no timer, which some runtimes forbid outside a request.
    if (this.#runtime.engines.size === 0 || this.#dispatching) return;
    this.#dispatching = true;
    for (const workflow of this.registry.getAllWorkflows()) WorkflowRegistry.getInstance().registerWorkflow(workflow);
    const unsaved = new Set(await Promise.all(engines.map(prepareDeclared)));
    await this.#runtime.start(async () => {
      for (const save of unsaved) {
        await save();
        unsaved.delete(save);
      }
    });
  }
}
