import type { WorkflowUsage } from "../runs/run-types.ts";
import { type Effects, type Encoded, type Entry, type Question, stepPathOf } from "./entry.ts";
import { applyPatch, type Fields, type Patch } from "./patch.ts";
import { type StepRecord, StepRecords } from "./step-records.ts";
import { isEvent } from "./to-event.ts";

export interface OpenQuestion extends Question {
  /** Where in the journal it was asked. An answer names this, so that it cannot reach a later question at one path. */
  position: number;
  at: number;
}

/** How far one piece of user code has got: a step's `execute`, or a decision. */
export interface Progress {
  retries: number;
  notBefore: number;
  /** It runs again when one of these questions is answered. */
  asked: Question[];
}

/** All that a journal says about a run. Running, replaying, showing and streaming a run all read this one fold. */
export class History {
  readonly steps = new StepRecords();
  readonly kept = new Map<string, Encoded>();
  readonly progress = new Map<string, Progress>();
  /** By path. A suspension of the whole run is the question at the empty path. */
  readonly questions = new Map<string, OpenQuestion>();
  readonly answers = new Map<string, Encoded>();
  /** The signals that changed the run. */
  readonly signals = new Set<number>();
  readonly state: Fields;
  readonly context: Fields;
  usage: WorkflowUsage = { promptTokens: 0, completionTokens: 0, totalTokens: 0 };
  begin?: Extract<Entry, { type: "begin" }>;
  end?: Extract<Entry, { type: "end" }>;
  last?: Entry;
  /** Entries so far. */
  position = 0;
  /** Events so far. */
  sequence = 0;
  /** Takeovers since anything last finished. */
  takeovers = 0;

  constructor(initial: { state: Patch; context: Patch }) {
    this.state = applyPatch(new Map(), initial.state);
    this.context = applyPatch(new Map(), initial.context);
  }

  apply(entry: Entry): void {
    const { path, at } = entry;
    const step = this.steps.get(stepPathOf(path));
    this.last = entry;
    this.position++;
    if (isEvent(entry)) this.sequence++;
    switch (entry.type) {
      case "begin":
        this.begin = entry;
        break;
      case "start":
        this.steps.start(entry);
        break;
      case "done":
        this.#commit(entry);
        if (step) this.#end(step, { status: entry.skipped ? "skipped" : "success", outcome: entry.text }, at);
        break;
      case "fail":
        if (step) this.#end(step, { status: "error", outcome: entry.text }, at);
        break;
      case "keep":
        this.#commit(entry);
        this.kept.set(path, entry.text);
        break;
      case "retry":
        Object.assign(this.#progressAt(path), { notBefore: entry.until, asked: [] }).retries++;
        if (step) step.retryCount++;
        if (entry.forget) this.kept.delete(entry.forget);
        break;
      case "ask":
        this.#commit(entry);
        this.#progressAt(path).asked = entry.questions;
        for (const question of entry.questions) this.#ask(question, at);
        if (step) step.status = "suspended";
        break;
      case "pause":
        this.signals.add(entry.signal);
        this.questions.set("", { path: "", reason: entry.reason, data: "null", position: this.position, at });
        break;
      case "answer":
        this.signals.add(entry.signal);
        this.answers.delete("");
        this.answers.set(path, entry.text);
        this.questions.delete(path);
        this.questions.delete("");
        if (step) step.status = "running";
        break;
      case "patch":
        this.#commit(entry);
        break;
      case "takeover":
        this.takeovers++;
        break;
      case "end":
        this.end = entry;
        for (const open of this.steps.values())
          if (open.endAt === undefined) this.#end(open, { status: "cancelled" }, at);
        this.questions.clear();
    }
  }

  #progressAt(path: string): Progress {
    const progress = this.progress.get(path) ?? { retries: 0, notBefore: 0, asked: [] };
    this.progress.set(path, progress);
    return progress;
  }

  #ask(question: Question, at: number): void {
    // An agent repeats the approvals that it still lacks, and one may have been answered while it ran.
    if (question.approval && (this.questions.has(question.path) || this.answers.has(question.path))) return;
    this.answers.delete(question.path);
    this.questions.set(question.path, { ...question, position: this.position, at });
    const step = this.steps.get(stepPathOf(question.path));
    if (step) step.asked = [...(step.asked ?? []), question.path];
  }

  #commit({ state, context, usage }: Effects): void {
    this.takeovers = 0;
    applyPatch(this.state, state);
    applyPatch(this.context, context);
    if (!usage) return;
    const { promptTokens, completionTokens, totalTokens } = this.usage;
    this.usage = {
      promptTokens: promptTokens + usage.promptTokens,
      completionTokens: completionTokens + usage.completionTokens,
      totalTokens: totalTokens + usage.totalTokens,
    };
  }

  #end(step: StepRecord, ending: Pick<StepRecord, "status" | "outcome">, endAt: number): void {
    this.steps.end(step, { ...ending, endAt, endPosition: this.position }, (ended) => {
      for (const path of ended.asked ?? []) this.questions.delete(path);
    });
  }
}
