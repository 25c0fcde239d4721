import type { Sampling } from "./sampling.ts";

/** What a scorer judges. Experiments and live evals add fields of their own. */
export interface ScorerPayload {
  input?: unknown;
  output?: unknown;
  expected?: unknown;
  [field: string]: unknown;
}

export type ScorerParams = Record<string, unknown>;

export interface ScorerCall<Payload = ScorerPayload, Params = ScorerParams> {
  payload: Payload;
  /** Laid over the scorer's own. */
  params?: Partial<Params>;
  signal?: AbortSignal;
}

export interface ScorerResult {
  status: "success" | "error" | "skipped";
  /** A finite number on success, and otherwise `null`: a failure to score is never a low score. */
  score: number | null;
  metadata?: Record<string, unknown>;
  reason?: string;
  /** The message, if `status` is `error`. */
  error?: string;
}

export interface Scorer<Payload = ScorerPayload, Params = ScorerParams> {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  readonly metadata?: Record<string, unknown>;
  /** How often live evals use it, unless their entry says otherwise. Experiments score every item. */
  readonly sampling?: Sampling;
  /** Never rejects: a stage that throws gives the status `error`. */
  run(call: ScorerCall<Payload, Params>): Promise<ScorerResult>;
}

/** A scorer of any payload and parameters. */
export type AnyScorer = Omit<Scorer, "run"> & { run(call: never): Promise<ScorerResult> };
