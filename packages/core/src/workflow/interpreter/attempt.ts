import { decode, encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import type { WorkflowState } from "../definition/step-context.ts";
import type { Effects, Question } from "../journal/entry.ts";
import { decodeFields, diffFields, encodeState, type Fields } from "../journal/patch.ts";
import type { WorkflowUsage } from "../runs/run-types.ts";
import type { Place } from "./place.ts";

/** How user code asked for its try to end. */
export type Intent =
  | { kind: "suspend"; reason?: string; data: unknown }
  | { kind: "approvals"; questions: Question[] }
  | { kind: "bail"; result: unknown }
  | { kind: "abort"; reason?: string };

type StateUpdate = (previous: WorkflowState) => WorkflowState;

/** One try of one piece of user code. What it changes stays here until its outcome is journalled. */
export class Attempt {
  readonly place: Place;
  /** The step's path, or `path#name` for a decision. */
  readonly key: string;
  readonly retryCount: number;
  resumeData: unknown;
  intent?: Intent;
  usage?: WorkflowUsage;
  /** A journalled call that a retry must make afresh. */
  forget?: string;
  /** Set once the run is being suspended from outside. A try that then fails has not failed, and runs again on resume. */
  interrupted = false;
  /** Code can outlive its try, after a timeout for example, and must then leave the run alone. */
  over = false;
  readonly #updates: StateUpdate[] = [];
  #base?: Fields;
  #draft?: Fields;
  #controller?: AbortController;
  #abortReason?: Error;

  constructor(place: Place, key: string) {
    this.place = place;
    this.key = key;
    this.retryCount = place.segment.history.progress.get(key)?.retries ?? 0;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#abortReason) this.#controller.abort(this.#abortReason);
    return this.#controller.signal;
  }

  abort(reason: Error): void {
    this.#abortReason ??= reason;
    this.#controller?.abort(reason);
  }

  /** The intent stands even if the caller catches what this throws. */
  end(intent: Intent): never {
    this.intent ??= intent;
    throw new KeelsonError(
      "WORKFLOW_STEP_ENDED",
      `Step "${this.place.path}" ended its try (${intent.kind}). Let this error pass.`,
    );
  }

  get workflowState(): WorkflowState {
    return decodeFields(this.#draft ?? this.place.segment.history.state);
  }

  setWorkflowState(next: WorkflowState | StateUpdate): void {
    const fixed = typeof next === "function" ? "" : encode(next, "workflowState");
    const update = typeof next === "function" ? next : () => decode<WorkflowState>(fixed);
    this.#draft = encodeState(update(this.workflowState));
    this.#base ??= new Map(this.place.segment.history.state);
    this.#updates.push(update);
  }

  /** Call this in the same tick as the journal entry that carries it. */
  effects(): Effects {
    const { segment } = this.place;
    const { state } = segment.history;
    let next = this.#draft;
    // A parallel step committed first, so the updates apply to what it left.
    if (this.#base && diffFields(this.#base, state)) {
      next = encodeState(this.#updates.reduce((previous, update) => update(previous), decodeFields(state)));
    }
    return { state: next && diffFields(state, next), context: segment.contextChanges(), usage: this.usage };
  }
}
