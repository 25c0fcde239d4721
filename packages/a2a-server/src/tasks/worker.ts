import { TaskNotFoundError } from "@a2a-js/sdk/errors";
import { onAbort, sleep } from "@keelson/core/adapter";
import { isActive } from "../protocol/wire.ts";
import { announce } from "./announce.ts";
import { cancelWork } from "./cancel-task.ts";
import type { Desk } from "./desk.ts";
import { Interruption } from "./interruption.ts";
import type { Lease } from "./lease.ts";
import { ReportWriter } from "./report-writer.ts";
import { type Handover, runTurn } from "./run-turn.ts";
import type { TaskLog } from "./task-log.ts";
import { TASKS } from "./task-record.ts";

/** Holds one task: runs its turns, renews its lease, and aborts the work when the log says that it must stop. */
class Worker {
  readonly #desk: Desk;
  readonly #log: TaskLog;
  readonly #lease: Lease;
  readonly #writer: ReportWriter;
  readonly #finished = new AbortController();
  #turn?: { number: number; controller: AbortController };
  /** Why this worker must not start another turn. */
  #ended?: Interruption;

  constructor(desk: Desk, log: TaskLog, lease: Lease) {
    this.#desk = desk;
    this.#log = log;
    this.#lease = lease;
    this.#writer = new ReportWriter(desk, log, lease.id, (error) => this.#lose(error));
  }

  async run(handover: Handover): Promise<void> {
    const attendants = Promise.all([this.#watch(), this.#renew()]);
    const stopListening = onAbort(this.#desk.background.stopping, () => this.#end(new Interruption("shutdown")));
    try {
      for (let given = handover; this.#hasWork(); given = {}) {
        const { turn: number } = this.#log.state;
        this.#turn = { number, controller: new AbortController() };
        if (this.#ended) this.#turn.controller.abort(this.#ended);
        await runTurn(this.#desk, this.#log, this.#writer, this.#turn.controller.signal, given);
        if (this.#ended) break;
      }
    } finally {
      stopListening();
      this.#finished.abort();
      await attendants;
    }
    if (await this.#log.wasDeleted()) {
      // A write that was under way may have put the task back into listings.
      await this.#desk.storage.records.delete(TASKS, this.#log.key);
      return this.#lease.release();
    }
    await announce(this.#desk, await this.#log.catchUp());
    const { cancel, worker } = this.#log.state;
    // Aborting a turn does not stop durable work, and the cancel may have come between turns.
    if (cancel?.wasActive && worker === this.#lease.id && this.#desk.served.work.durable)
      await cancelWork(this.#desk, this.#log);
    // A lapsed lease hands what is left to the next sweep, here or elsewhere.
    await (this.#hasWork() ? this.#lease.renew(0) : this.#lease.release());
  }

  #hasWork(): boolean {
    const { worker, status } = this.#log.state;
    return worker === this.#lease.id && isActive(status);
  }

  async #watch(): Promise<void> {
    try {
      for await (const _ of this.#log.follow(this.#finished.signal)) {
        const { cancel, worker, turn } = this.#log.state;
        if (cancel) this.#end(new Interruption(cancel.wasActive ? "cancel" : "replaced"));
        else if (worker !== this.#lease.id) this.#end(new Interruption("replaced"));
        else if (this.#turn && turn > this.#turn.number) this.#turn.controller.abort(new Interruption("replaced"));
      }
    } catch (error) {
      this.#lose(error);
    }
  }

  async #renew(): Promise<void> {
    const { options, mirror, logger } = this.#desk;
    const { signal } = this.#finished;
    while (
      await sleep(options.leaseMs / 3, signal).then(
        () => true,
        () => false,
      )
    ) {
      try {
        if (!(await this.#lease.renew())) return this.#end(new Interruption("replaced"));
        await mirror?.pull(this.#desk, this.#log);
        await mirror?.push(this.#desk, this.#log, { renew: true });
      } catch (error) {
        logger.warn("An A2A task's lease could not be renewed.", { taskId: this.#log.ref.taskId, error });
      }
    }
  }

  #lose(error: unknown): void {
    const { taskId } = this.#log.ref;
    if (!(error instanceof TaskNotFoundError))
      this.#desk.logger.error("An A2A task could not be stored.", { taskId, error });
    this.#end(new Interruption(error instanceof TaskNotFoundError ? "replaced" : "storage"));
  }

  #end(reason: Interruption): void {
    this.#ended ??= reason;
    this.#turn?.controller.abort(reason);
  }
}

/** Works on a task that `lease` holds, whether or not anyone listens. It never rejects. */
export function startWorker(desk: Desk, log: TaskLog, lease: Lease, handover: Handover): Promise<void> {
  const { background } = desk;
  background.workers.add(lease.id);
  return background.run(() =>
    new Worker(desk, log, lease).run(handover).finally(() => background.workers.delete(lease.id)),
  );
}
