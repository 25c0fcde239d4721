import { checkInteger } from "../errors/check-number.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { RecordStore } from "../storage/record-store.ts";
import type { Labels } from "../storage/storage-adapter.ts";
import { updateRecord } from "../storage/update-record.ts";
import { checkRating } from "./check-rating.ts";
import type { Feedback, FeedbackPage, FeedbackQuery, Rating } from "./feedback.ts";
import type { Exchange } from "./rated-turn.ts";
import type { Grant } from "./tokens.ts";

export const FEEDBACK = "feedback";

export interface FeedbackRecord {
  feedback: Feedback;
  exchange?: Exchange;
}

function labelsOf(fields: FeedbackQuery): Labels {
  const names = ["key", "traceId", "agentId", "conversationId", "feedbackSourceType"] as const;
  return Object.fromEntries(names.flatMap((name) => (fields[name] === undefined ? [] : [[name, fields[name]]])));
}

/** A later rating changes what it names, so a comment can follow a score. Score and value change together. */
function merge(earlier: Feedback | undefined, rating: Rating): Rating {
  const { score, value } = rating.score === undefined && rating.value === undefined ? (earlier ?? rating) : rating;
  return { score, value, comment: rating.comment === undefined ? earlier?.comment : rating.comment };
}

export async function writeFeedback(
  records: RecordStore,
  { turn: { exchange, ...turn }, key, feedbackConfig, feedbackId: id }: Omit<Grant, "expiresAt">,
  rating: Rating,
  defaultSource: string,
): Promise<Feedback> {
  const written = await updateRecord<FeedbackRecord>(records, FEEDBACK, id, (current) => {
    const earlier = current?.value.feedback;
    const now = new Date().toISOString();
    const feedback: Feedback = {
      id,
      ...turn,
      key,
      ...checkRating(key, feedbackConfig, merge(earlier, rating)),
      feedbackSourceType: rating.feedbackSourceType ?? earlier?.feedbackSourceType ?? defaultSource,
      createdAt: earlier?.createdAt ?? now,
      updatedAt: now,
    };
    return { value: { feedback, exchange }, owner: turn.userId, labels: labelsOf(feedback) };
  });
  return (written as FeedbackRecord).feedback;
}

export async function listFeedback(records: RecordStore, query: FeedbackQuery): Promise<FeedbackPage> {
  const { limit = 50, cursor } = query;
  checkInteger("limit", limit, 1);
  if (limit > 1000) throw new KeelsonError("OPTION_INVALID", `limit must be at most 1000, not ${limit}.`);
  const filter = { owner: query.userId, labels: labelsOf(query) };
  const [page, total] = await Promise.all([
    records.list<FeedbackRecord>(FEEDBACK, { ...filter, order: "desc", limit, cursor }),
    records.count(FEEDBACK, filter),
  ]);
  return { feedback: page.records.map(({ value }) => value.feedback), total, cursor: page.cursor };
}
