import type { Attributes } from "@opentelemetry/api";
import type { ContextInput, UserContext } from "../../agent/operation-context.ts";
import { decode, encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { toError } from "../../errors/message-of.ts";
import type { GuardScope } from "../../guardrails/guard-scope.ts";
import type { Logger } from "../../logging/logger.ts";
import { toGuardScope } from "../definition/guard-data.ts";
import type { WorkflowHookState } from "../definition/hooks.ts";
import type { RunState } from "../definition/step-context.ts";
import type { Attempt } from "../interpreter/attempt.ts";
import { Stop } from "../interpreter/stop.ts";
import { Strands } from "../interpreter/strands.ts";
import type { Encoded, Fact } from "../journal/entry.ts";
import type { History } from "../journal/history.ts";
import { JournalWriter } from "../journal/journal-writer.ts";
import { decodeFields, diffFields, encodeContext, type Patch, restoreContext } from "../journal/patch.ts";
import type { Engine } from "./engine.ts";
import { Inbox } from "./inbox.ts";
import { Lease } from "./lease.ts";
import type { LoadedRun, Run } from "./stored-run.ts";

/** How long an entry that no step waits for may stay unwritten and unannounced. */
const TICK_MS = 25;

/** Why a walk was stopped on purpose. Any other stop is a fault, such as a failed write. */
export type Halt = { kind: "idle"; wakeAt?: number } | { kind: "cancelled"; reason?: string } | { kind: "handed-over" };

/** One stretch of a run in one process, from claim to release. It is the interpreter's only link to the outside. */
export class Segment {
  readonly run: Run;
  readonly history: History;
  readonly logger: Logger;
  readonly context: UserContext;
  readonly attributes: Attributes;
  readonly lease: Lease;
  readonly inbox: Inbox;
  readonly stop = new Stop();
  readonly strands = new Strands((wakeAt) =>
    this.#halt(this.#heldBack ? { kind: "handed-over" } : { kind: "idle", wakeAt }),
  );
  /** The user code that is running now. */
  readonly attempts = new Set<Attempt>();
  halt?: Halt;
  readonly #engine: Engine;
  readonly #writer: JournalWriter;
  readonly #interval: number;
  readonly #writesEagerly: boolean;
  readonly #thrown = new Map<Encoded, Error>();
  #unsaved = 0;
  #handingOver = false;
  #heldBack = false;
  #tick?: ReturnType<typeof setTimeout>;
  #closed = false;

  constructor(engine: Engine, { run, history }: LoadedRun, given: { context?: ContextInput; streamed?: boolean }) {
    const { runs, events } = engine.storage;
    const { checkpointInterval = 1, disableCheckpointing } = { ...engine.definition, ...run.data.settings };
    const leaseMs = engine.leaseMs(run.data);
    this.run = run;
    this.history = history;
    this.logger = engine.logger.child({ workflowId: run.workflowId, executionId: run.id });
    this.attributes = { "keelson.workflow.id": run.workflowId, "keelson.execution.id": run.id };
    this.context = restoreContext(history.context, given.context);
    this.inbox = new Inbox(events, this);
    this.lease = new Lease(
      leaseMs,
      () => runs.renew(run.id, run.epoch, leaseMs),
      (error) => this.stop.stop(error),
    );
    this.#engine = engine;
    this.#interval = disableCheckpointing ? Number.POSITIVE_INFINITY : checkpointInterval;
    this.#writesEagerly = this.#interval === 1 || given.streamed === true;
    this.#writer = new JournalWriter((row) => runs.append(run.id, run.epoch, [row]), history.position, leaseMs);
    this.#scheduleTick();
  }

  /** Whether the walk is still going, so that a request made now takes effect in this segment. */
  get isWalking(): boolean {
    return !this.#closed && !this.stop.reason;
  }

  /** Whether new work must wait, because the run is suspended from outside or this process is stopping. */
  get holdsBack(): boolean {
    return this.#handingOver || this.history.questions.has("");
  }

  /** Applies a fact at once. It is stored by the next `flush`, or within a tick. */
  record(fact: Fact, at = Date.now()): void {
    const entry = { ...fact, at };
    this.history.apply(entry);
    this.#writer.add(entry);
    this.#scheduleTick();
  }

  /** A write that fails stops the run: nothing may act on what is not stored. */
  async flush(): Promise<void> {
    this.#unsaved = 0;
    try {
      await this.#writer.flush();
    } catch (error) {
      this.stop.stop(toError(error));
      throw error;
    }
  }

  /** Waits for the journal, as often as `checkpointInterval` says. Decisions do not count towards it. */
  async checkpoint(finishedStep: boolean): Promise<void> {
    if (this.#interval === 1 || (finishedStep && ++this.#unsaved >= this.#interval)) await this.flush();
  }

  /** Resolves when new work may start. */
  async admit(stop: Stop): Promise<void> {
    await this.lease.confirm();
    if (this.holdsBack) {
      this.#heldBack ||= this.#handingOver;
      await this.strands.park(stop, { ready: () => !this.holdsBack });
    }
    stop.check();
  }

  cancel(reason?: string): void {
    this.#halt({ kind: "cancelled", reason });
  }

  /** Steps in flight are asked to stop, and are waited for: one that still returns a value has finished. */
  suspend(reason?: string, signal = 0): void {
    if (this.history.questions.has("")) return;
    this.record({ type: "pause", path: "", reason, signal });
    for (const attempt of this.attempts) {
      // An agent stops between calls, so that no call is cut off and made again.
      if (attempt.place.node.type === "agent") continue;
      attempt.interrupted = true;
      attempt.abort(new KeelsonError("WORKFLOW_SUSPENDED", reason ?? "The run was suspended."));
    }
  }

  /** Starts nothing new, so that another worker can go on. `now` gives up on the steps in flight as well. */
  handOver({ now = false } = {}): void {
    this.#handingOver = true;
    if (now) this.#halt({ kind: "handed-over" });
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#tick);
    this.strands.close();
    this.inbox.close();
    this.lease.close();
  }

  idempotencyKey(path: string): string {
    return `${this.run.id}:${path}`;
  }

  contextChanges(): Patch | undefined {
    return this.context.size + this.history.context.size === 0
      ? undefined
      : diffFields(this.history.context, encodeContext(this.context));
  }

  /** Encodes an error, and keeps the original so that a caller in this process gets its class back. */
  remember(error: Error): Encoded {
    const text = encode(error);
    this.#thrown.set(text, error);
    return text;
  }

  recall(text: Encoded): Error {
    return this.#thrown.get(text) ?? decode(text);
  }

  runState(input: Encoded): RunState {
    const { id: executionId, workflowId, owner: userId, data } = this.run;
    let decoded: { value: unknown } | undefined;
    return {
      executionId,
      workflowId,
      userId,
      conversationId: data.conversationId,
      context: this.context,
      usage: { ...this.history.usage },
      get input() {
        decoded ??= { value: decode(input) };
        return decoded.value;
      },
    };
  }

  hookState(input: Encoded, data: unknown): WorkflowHookState {
    return Object.assign(this.runState(input), {
      status: "running" as const,
      data,
      workflowState: decodeFields(this.history.state),
    });
  }

  guardScope(): GuardScope {
    return toGuardScope(this.runState(this.run.data.input), this.logger);
  }

  #halt(halt: Halt): void {
    if (!this.isWalking) return;
    this.halt = halt;
    if (halt.kind === "cancelled")
      this.stop.stop(new KeelsonError("WORKFLOW_CANCELLED", halt.reason ?? "The run was cancelled."));
    else this.stop.stop(new KeelsonError("WORKFLOW_RELEASED", "This process has stopped working on the run."));
  }

  /** Most short runs end before their first tick, and so never pay for listening or ringing. */
  #scheduleTick(): void {
    if (this.#closed) return;
    this.#tick ??= setTimeout(async () => {
      this.#tick = undefined;
      void this.inbox.listen();
      if (this.#writesEagerly) await this.flush().catch(() => {});
      if (this.isWalking) await this.#engine.ring(this.run);
    }, TICK_MS);
  }
}
