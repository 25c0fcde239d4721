import { KeelsonError, type VectorFilter } from "@keelson/core";
import { checkChoice, checkInteger } from "@keelson/core/adapter";
import { type RerankingModel, rerank } from "ai";
import type { Chunk } from "../chunk.ts";
import type { Catalog, Passage } from "./catalog.ts";
import { type ChunkVectors, isFilterValue } from "./chunk-vectors.ts";
import { headingsOf, searchedText } from "./stored-document.ts";

const MODES = ["hybrid", "vector", "keyword"] as const;
export type SearchMode = (typeof MODES)[number];

/** Matches chunks whose metadata has each of these values, of the same type. */
export type SearchFilter = VectorFilter;

export interface SearchOptions {
  /** Default: 5. */
  topK?: number;
  filter?: SearchFilter;
  /** Default: `hybrid`, or `keyword` in an index with no embedding model. */
  mode?: SearchMode;
  /** The lowest cosine similarity that vector search accepts. Default: anything above 0. */
  minSimilarity?: number;
  /** An AI SDK reranking model, which puts the candidates in their final order. */
  reranker?: RerankingModel;
  /** How many chunks each kind of search offers, and the reranker sees. Default: four times `topK`, at least 20. */
  candidates?: number;
  abortSignal?: AbortSignal;
}

export interface SearchResult extends Chunk {
  /** Higher is better. Its scale depends on the mode and the reranker. */
  score: number;
  docId: string;
  /** The headings above the chunk, the outermost first. */
  headings: string[];
  title?: string;
  url?: string;
}

type Ranking = [Passage, number][];

/** Embedding models refuse much more. */
const MAX_QUERY_CHARACTERS = 8000;
/** The usual constant of reciprocal rank fusion. */
const RANK_OFFSET = 60;

export async function search(
  catalog: Catalog,
  vectors: ChunkVectors | undefined,
  input: string,
  options: SearchOptions,
): Promise<SearchResult[]> {
  checkSearch(options, vectors !== undefined);
  if (typeof input !== "string")
    throw new KeelsonError("OPTION_INVALID", `The query must be a string, not ${typeof input}.`);
  const { topK = 5, filter = {}, mode = vectors ? "hybrid" : "keyword", reranker, abortSignal: signal } = options;
  const limit = Math.max(topK, options.candidates ?? Math.max(20, topK * 4));
  const query = input.trim().slice(0, MAX_QUERY_CHARACTERS).toWellFormed();
  signal?.throwIfAborted();
  await catalog.refresh();
  if (!query || catalog.passages.size === 0) return [];

  const conditions = Object.entries(filter);
  const allowed = (passage?: Passage) =>
    !!passage && conditions.every(([key, value]) => passage.chunk.metadata[key] === value);
  const rankings: Ranking[] = [];
  if (mode !== "vector")
    rankings.push(
      best(
        [...catalog.keywords.scores(query)].filter(([passage]) => allowed(passage)),
        limit,
      ),
    );
  if (mode !== "keyword" && vectors) {
    const threshold = options.minSimilarity ?? 1e-6;
    const matches = await vectors.nearest(query, { limit, filter, threshold, signal }, (id) =>
      allowed(catalog.passages.get(id)),
    );
    rankings.push(
      matches.flatMap(({ id, score }): Ranking => {
        const passage = catalog.passages.get(id);
        return passage && allowed(passage) ? [[passage, score]] : [];
      }),
    );
  }

  let ranking = rankings.length > 1 ? best(fuse(rankings), limit) : (rankings[0] ?? []);
  if (reranker && ranking.length > 0) {
    const passages = ranking.map(([passage]) => passage);
    const documents = passages.map(({ chunk }) => searchedText(chunk));
    const topN = Math.min(topK, documents.length);
    const reranked = await rerank({ model: reranker, query, documents, topN, abortSignal: signal });
    ranking = reranked.ranking.map(({ originalIndex, score }) => [passages[originalIndex] as Passage, score]);
  }
  return ranking.slice(0, topK).map(([{ document, chunk }, score]) => {
    return {
      ...structuredClone(chunk),
      score,
      headings: [...headingsOf(chunk)],
      docId: document.id,
      title: document.title,
      url: document.url,
    };
  });
}

export function checkSearch(
  { topK, candidates, mode, minSimilarity = 0, filter }: SearchOptions,
  hasVectors = true,
): void {
  const refuse = (message: string) => {
    throw new KeelsonError("OPTION_INVALID", message);
  };
  checkInteger("topK", topK, 1);
  checkInteger("candidates", candidates, 1);
  checkChoice("mode", mode, MODES);
  if (mode && mode !== "keyword" && !hasVectors) refuse(`The mode "${mode}" needs an index with an embedding model.`);
  if (!(Math.abs(minSimilarity) <= 1)) refuse(`minSimilarity must be from -1 to 1, not ${minSimilarity}.`);
  // A map, a function or a promise has no fields, and would match every document.
  if (filter !== undefined && Object.prototype.toString.call(filter) !== "[object Object]")
    refuse('filter must be a plain object, such as { team: "billing" }.');
  for (const [key, value] of Object.entries(filter ?? {})) {
    // Passing over a tenant that is undefined would search everyone's documents.
    if (!isFilterValue(value))
      refuse(`filter.${key} must be a string, a number or a boolean, not ${JSON.stringify(value)}.`);
  }
}

/** Ties go by id, so that every process gives the same order. */
const best = (ranking: Ranking, limit: number) =>
  ranking.sort(([a, x], [b, y]) => y - x || (a.chunk.id < b.chunk.id ? -1 : 1)).slice(0, limit);

/** BM25 and cosine scores share no scale, so only the ranks count. */
function fuse(rankings: Ranking[]): Ranking {
  const fused = new Map<string, Ranking[number]>();
  for (const ranking of rankings) {
    for (const [rank, [passage]] of ranking.entries()) {
      fused.set(passage.chunk.id, [passage, (fused.get(passage.chunk.id)?.[1] ?? 0) + 1 / (RANK_OFFSET + rank + 1)]);
    }
  }
  return [...fused.values()];
}
