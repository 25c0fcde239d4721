import { type Feedback, type FeedbackQuery, type FeedbackStore, KeelsonError } from "@keelson/core";
import type { ExperimentDatasetItem } from "./dataset-item.ts";
import type { DatasetStore } from "./dataset-store.ts";
import type { DatasetVersion } from "./write-version.ts";

export interface RatedTurnsOptions extends Omit<FeedbackQuery, "limit" | "cursor"> {
  feedback: FeedbackStore;
  datasets: DatasetStore;
  /** The dataset, which is created if it is missing. */
  name: string;
  /** These feedback records, in place of a search. */
  ids?: string[];
  /** Inclusive. With either, feedback that has no score is left out. */
  minScore?: number;
  maxScore?: number;
  /** Makes each reply its item's `expected`. It is in `metadata.output` either way. Default: false. */
  outputAsExpected?: boolean;
}

export interface RatedTurnsResult {
  /** The new version, if a turn was added. */
  dataset?: DatasetVersion;
  added: number;
  /** Ratings of turns whose text was deleted or never kept. */
  skipped: number;
}

async function* ratingsOf({ feedback, ids, ...query }: RatedTurnsOptions): AsyncGenerator<Feedback> {
  for (const id of ids ?? []) {
    const found = await feedback.get(id);
    if (!found) throw new KeelsonError("FEEDBACK_NOT_FOUND", `There is no feedback "${id}".`);
    yield found;
  }
  if (ids) return;
  let cursor: string | undefined;
  do {
    const page = await feedback.list({ ...query, limit: 1000, cursor });
    yield* page.feedback;
    cursor = page.cursor;
  } while (cursor);
}

/** Copies rated turns into a dataset. A turn is one item, however often it is rated or added. */
export async function addRatedTurns(options: RatedTurnsOptions): Promise<RatedTurnsResult> {
  const { minScore = -Infinity, maxScore = Infinity } = options;
  const needsScore = (options.minScore ?? options.maxScore) !== undefined;
  const items = new Map<string, ExperimentDatasetItem>();
  let skipped = 0;
  for await (const { id: feedbackId, messageId, traceId, key, score, comment } of ratingsOf(options)) {
    const id = `turn-${messageId}`;
    if (items.has(id) || (score === null ? needsScore : score < minScore || score > maxScore)) continue;
    const exchange = await options.feedback.getExchange(feedbackId);
    if (!exchange) {
      skipped++;
      continue;
    }
    const { input, output } = exchange;
    const metadata = { output, feedbackId, traceId, key, score, comment };
    items.set(id, { id, input, ...(options.outputAsExpected && { expected: output }), metadata });
  }
  const dataset = items.size > 0 ? await options.datasets.add(options.name, [...items.values()]) : undefined;
  return { dataset, added: items.size, skipped };
}
