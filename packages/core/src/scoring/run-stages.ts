import type { Awaitable } from "../async/awaitable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { messageOf } from "../errors/message-of.ts";
import type { ScorerCall, ScorerResult } from "./scorer.ts";
import { whileScoring } from "./scoring-scope.ts";

export interface StageContext<Payload, Params, Results> {
  payload: Payload;
  params: Params;
  /** What the earlier stages returned. `raw` is the score stage's metadata. */
  results: Results;
  /** Aborts when the score is no longer wanted. Pass it to model calls. */
  signal?: AbortSignal;
}

/** A score of `null` skips the payload. */
export type ScoreOutput<Metadata> = number | null | { score: number | null; metadata?: Metadata; reason?: string };
export type ReasonOutput = string | undefined | { reason: string | undefined; metadata?: Record<string, unknown> };

type Stage<Output> = (context: never) => Awaitable<Output>;

export interface Stages {
  prepare?: Stage<unknown>;
  analyze?: Stage<unknown>;
  score?: Stage<ScoreOutput<object>>;
  reason?: Stage<ReasonOutput>;
}

function readScore(id: string, output: ScoreOutput<object> | undefined) {
  const scored = typeof output === "object" && output !== null ? output : { score: output };
  if (scored.score === null || Number.isFinite(scored.score)) return scored as Extract<typeof output, object>;
  const got = typeof scored.score === "string" ? `the text "${scored.score}"` : String(scored.score);
  throw new KeelsonError("SCORE_INVALID", `Scorer "${id}" must give a finite number, or null to skip, not ${got}.`);
}

export async function runStages(
  id: string,
  stages: Stages,
  { payload, params: given, signal }: ScorerCall<unknown, object>,
  defaults: unknown,
): Promise<ScorerResult> {
  const results: Record<string, unknown> = { raw: {} };
  const params = {};
  const perform = <Output>(stage: Stage<Output> | undefined, more?: object) => {
    signal?.throwIfAborted();
    return whileScoring(() => stage?.({ payload, params, signal, results, ...more } as never));
  };
  try {
    Object.assign(
      params,
      typeof defaults === "function" ? await whileScoring(() => defaults(payload)) : defaults,
      given,
    );
    if (stages.prepare) results.prepare = await perform(stages.prepare);
    if (stages.analyze) results.analyze = await perform(stages.analyze);
    const { score, metadata, reason } = readScore(id, await perform(stages.score));
    const result: ScorerResult = { status: score === null ? "skipped" : "success", score };
    if (metadata) result.metadata = { ...metadata };
    if (reason !== undefined) result.reason = reason;
    if (score === null || !stages.reason) return result;

    Object.assign(results, { score, raw: metadata ?? {} });
    const said = await perform(stages.reason, { score });
    const explained = typeof said === "object" && said !== null ? said : { reason: said };
    if (explained.reason != null) result.reason = explained.reason;
    if (explained.metadata) result.metadata = { ...result.metadata, ...explained.metadata };
    return result;
  } catch (error) {
    return { status: "error", score: null, error: messageOf(error) };
  }
}
