import type { Awaitable } from "../async/awaitable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { type ReasonOutput, runStages, type ScoreOutput, type StageContext, type Stages } from "./run-stages.ts";
import { checkSampling, type Sampling } from "./sampling.ts";
import type { Scorer, ScorerCall, ScorerParams, ScorerPayload, ScorerResult } from "./scorer.ts";

export interface ScorerOptions<Payload = ScorerPayload, Params = ScorerParams> {
  id: string;
  /** Default: the id. */
  label?: string;
  description?: string;
  metadata?: Record<string, unknown>;
  sampling?: Sampling;
  /** Defaults, which each use of the scorer can override. */
  params?: Params | ((payload: Payload) => Awaitable<Params>);
}

/** The stages run in the order prepare, analyze, score, reason. Only `score` is required. */
export class ScorerBuilder<Payload, Params, Results = unknown> {
  readonly #options: ScorerOptions<Payload, Params>;
  readonly #stages: Stages = {};

  /** @internal */
  constructor(options: ScorerOptions<Payload, Params>) {
    if (typeof options?.id !== "string" || options.id === "")
      throw new KeelsonError("OPTION_INVALID", "A scorer needs an id.");
    checkSampling("sampling", options.sampling);
    this.#options = options;
  }

  prepare<T>(
    stage: (context: StageContext<Payload, Params, Results>) => Awaitable<T>,
  ): ScorerBuilder<Payload, Params, Results & { prepare: T }> {
    return this.#set("prepare", stage);
  }

  analyze<T>(
    stage: (context: StageContext<Payload, Params, Results>) => Awaitable<T>,
  ): ScorerBuilder<Payload, Params, Results & { analyze: T }> {
    return this.#set("analyze", stage);
  }

  score<Metadata extends object = Record<string, unknown>>(
    stage: (context: StageContext<Payload, Params, Results>) => Awaitable<ScoreOutput<Metadata>>,
  ): ScorerBuilder<Payload, Params, Results & { score: number; raw: Metadata }> {
    return this.#set("score", stage);
  }

  /** Explains a score. It does not run for a payload that was skipped. */
  reason(
    stage: (context: StageContext<Payload, Params, Results> & { score: number }) => Awaitable<ReasonOutput>,
  ): ScorerBuilder<Payload, Params, Results> {
    return this.#set("reason", stage);
  }

  build(): Scorer<Payload, Params> {
    const { id, label = id, description, metadata, sampling, params: defaults } = this.#options;
    const stages = { ...this.#stages };
    if (!stages.score) throw new KeelsonError("OPTION_INVALID", `Scorer "${id}" needs a .score() stage.`);
    return { id, label, description, metadata, sampling, run: (call) => runStages(id, stages, call, defaults) };
  }

  /** Builds the scorer and runs it once. */
  run(call: ScorerCall<Payload, Params>): Promise<ScorerResult> {
    return this.build().run(call);
  }

  #set<Name extends keyof Stages, Next>(name: Name, stage: Stages[Name]): Next {
    this.#stages[name] = stage;
    return this as unknown as Next;
  }
}

export function buildScorer<Payload extends object = ScorerPayload, Params extends object = ScorerParams>(
  options: ScorerOptions<Payload, Params>,
): ScorerBuilder<Payload, Params> {
  return new ScorerBuilder(options);
}
