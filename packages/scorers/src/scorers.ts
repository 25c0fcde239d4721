import { createEmbeddingSimilarityScorer } from "./embedding-similarity.ts";
import { exactMatch } from "./heuristic/exact-match.ts";
import { jsonDiff } from "./heuristic/json-diff.ts";
import { levenshtein } from "./heuristic/levenshtein.ts";
import { listContains } from "./heuristic/list-contains.ts";
import { numericDiff } from "./heuristic/numeric-diff.ts";
import { createToolCallAccuracyScorerCode } from "./heuristic/tool-call-accuracy.ts";
import { createAnswerCorrectnessScorer } from "./judges/answer-correctness.ts";
import { createAnswerRelevancyScorer } from "./judges/answer-relevancy.ts";
import { createContextPrecisionScorer } from "./judges/context-precision.ts";
import { createContextRecallScorer } from "./judges/context-recall.ts";
import { createContextRelevancyScorer } from "./judges/context-relevancy.ts";
import { createFactualityScorer } from "./judges/factuality.ts";
import { createModerationScorer } from "./judges/moderation.ts";
import { createSummaryScorer } from "./judges/summary.ts";

/** Every scorer with its defaults. Those that need a model take it from `params.model` or the environment. */
export const scorers = {
  exactMatch,
  jsonDiff,
  levenshtein,
  listContains,
  numericDiff,
  toolCallAccuracy: createToolCallAccuracyScorerCode(),
  embeddingSimilarity: createEmbeddingSimilarityScorer(),
  answerCorrectness: createAnswerCorrectnessScorer(),
  answerRelevancy: createAnswerRelevancyScorer(),
  contextPrecision: createContextPrecisionScorer(),
  contextRecall: createContextRecallScorer(),
  contextRelevancy: createContextRelevancyScorer(),
  factuality: createFactualityScorer(),
  moderation: createModerationScorer(),
  summary: createSummaryScorer(),
} as const;
