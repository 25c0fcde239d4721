import { buildScorer, type Scorer, type ScorerPayload } from "@keelson/core";
import { cosineSimilarity, type EmbeddingModel, embedMany } from "ai";
import { chooseModel } from "./choose-model.ts";
import { lacking, toText } from "./values.ts";

export interface EmbeddingSimilarityOptions {
  id?: string;
  /** Default: the one that `KEELSON_EMBEDDING_MODEL` names. */
  model?: EmbeddingModel;
}

/** The cosine of the two texts' embeddings, with anything below 0 as 0. */
export async function embeddedSimilarity(model: EmbeddingModel, values: [string, string], abortSignal?: AbortSignal) {
  // Providers refuse empty text.
  if (values.some((text) => text.trim() === "")) return Number(values[0].trim() === values[1].trim());
  const [first = [], second = []] = (await embedMany({ model, values, abortSignal })).embeddings;
  return Math.min(1, Math.max(0, cosineSimilarity(first, second)));
}

type Params = Pick<EmbeddingSimilarityOptions, "model">;

export function createEmbeddingSimilarityScorer(
  options: EmbeddingSimilarityOptions = {},
): Scorer<ScorerPayload, Params> {
  const { id = "embeddingSimilarity" } = options;
  return buildScorer<ScorerPayload, Params>({ id, label: "Embedding similarity" })
    .score(({ payload: { output, expected }, params, signal }) => {
      if (expected === undefined) return lacking("expected");
      const model = chooseModel(id, params.model ?? options.model, "KEELSON_EMBEDDING_MODEL");
      return embeddedSimilarity(model, [toText(output), toText(expected)], signal);
    })
    .build();
}
