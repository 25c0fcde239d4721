import type { UIMessage } from "ai";
import type { Awaitable } from "../async/awaitable.ts";
import { checkInteger } from "../errors/check-number.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { Feedback, NewFeedback } from "../feedback/feedback.ts";
import { checkSampling, type Sampling } from "./sampling.ts";
import type { AnyScorer, ScorerParams, ScorerPayload, ScorerResult } from "./scorer.ts";

/** A finished turn. It leaves out the call's context and headers, which may hold secrets. */
export interface LiveEvalPayload extends ScorerPayload {
  /** The text of the latest user message, after input guardrails. */
  input: string;
  /** The reply's text, after output guardrails. A structured answer is JSON. */
  output: string;
  toolCalls: { toolCallId: string; toolName: string; input: unknown }[];
  toolResults: { toolCallId: string; toolName: string; output: unknown }[];
  /** The history that the model saw, then the reply. */
  messages: UIMessage[];
  agentId: string;
  userId?: string;
  conversationId?: string;
  traceId: string;
}

export interface LiveEvalResult extends ScorerResult {
  /** The key in `eval.scorers`. */
  scorerId: string;
  traceId: string;
  payload: LiveEvalPayload;
  durationMs: number;
  environment?: string;
  triggerSource?: string;
}

/** The result's fields are also on the event itself. */
export interface LiveEvalEvent extends LiveEvalResult {
  result: LiveEvalResult;
  /** Stores feedback on the turn that was scored, unless `traceId` names another. */
  feedback: { save(feedback: Omit<NewFeedback, "traceId"> & { traceId?: string }): Promise<Feedback> };
}

export interface LiveScorerOptions {
  scorer: AnyScorer;
  params?: ScorerParams | ((payload: LiveEvalPayload) => Awaitable<ScorerParams>);
  /** Default: the scorer's own, then that of `eval`. */
  sampling?: Sampling;
  /** Shapes the turn for this scorer. */
  buildPayload?(payload: LiveEvalPayload): Awaitable<object>;
  /** Called for every outcome, errors and skips too. */
  onResult?(event: LiveEvalEvent): unknown;
}

export interface LiveEvalOptions {
  scorers: Record<string, LiveScorerOptions>;
  /** Default: always. */
  sampling?: Sampling;
  /** Runs once per turn, before any scorer sees it. */
  redact?(payload: LiveEvalPayload): Awaitable<LiveEvalPayload>;
  environment?: string;
  triggerSource?: string;
  /** How many turns are scored at once. Default: 4. */
  concurrency?: number;
  /** How many turns may wait. Further ones go unscored, with a warning. Default: 1000. */
  maxQueued?: number;
  /** For each scorer, and again for its `onResult`. Default: 60 seconds. */
  timeoutMs?: number;
  /** How long a shutdown waits for the queue. Default: 30 seconds. */
  shutdownTimeoutMs?: number;
}

export function checkLiveEvalOptions(options: LiveEvalOptions): void {
  if (typeof options.scorers !== "object" || options.scorers === null)
    throw new KeelsonError("OPTION_INVALID", "eval needs scorers: { name: { scorer } }.");
  for (const [key, entry] of Object.entries(options.scorers)) {
    if (typeof entry?.scorer?.run !== "function")
      throw new KeelsonError(
        "OPTION_INVALID",
        `eval.scorers.${key} must be { scorer }, with a scorer from buildScorer.`,
      );
    checkSampling(`eval.scorers.${key}.sampling`, entry.sampling);
  }
  checkSampling("eval.sampling", options.sampling);
  checkInteger("eval.concurrency", options.concurrency, 1);
  checkInteger("eval.maxQueued", options.maxQueued, 0);
  checkInteger("eval.timeoutMs", options.timeoutMs, 1);
  checkInteger("eval.shutdownTimeoutMs", options.shutdownTimeoutMs, 0);
}
