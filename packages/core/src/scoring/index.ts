export { buildScorer, type ScorerBuilder, type ScorerOptions } from "./build-scorer.ts";
export type {
  LiveEvalEvent,
  LiveEvalOptions,
  LiveEvalPayload,
  LiveEvalResult,
  LiveScorerOptions,
} from "./live-eval-options.ts";
export type { Sampling } from "./sampling.ts";
export type { AnyScorer, Scorer, ScorerCall, ScorerParams, ScorerPayload, ScorerResult } from "./scorer.ts";
