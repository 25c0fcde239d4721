import { sha256, toHex } from "../codec/sha256.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { ValidationError, validate } from "../schema/validate.ts";
import type { RecordStore } from "../storage/record-store.ts";
import type { FeedbackConfig, FeedbackOptions } from "./feedback.ts";
import { schemas } from "./feedback-schemas.ts";
import type { TurnRef } from "./rated-turn.ts";

const TOKENS = "feedback.tokens";
const DAY_MS = 86_400_000;

/** What a token allows. Its record has the token's hash for an id, and not the token. */
export interface Grant {
  turn: TurnRef;
  key: string;
  feedbackConfig?: FeedbackConfig;
  /** The one record that the token writes. */
  feedbackId: string;
  expiresAt: number;
}

export function expiryOf({ expiresAt, expiresIn = { days: 7 } }: FeedbackOptions): number {
  if (expiresAt !== undefined) return new Date(expiresAt).getTime();
  const { days = 0, hours = 0, minutes = 0, seconds = 0 } = expiresIn;
  return Date.now() + Math.ceil((((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000);
}

export async function checkFeedbackOptions(given: unknown): Promise<FeedbackOptions> {
  const subject = "Bad feedback options";
  const options = await validate(schemas().options, given, "FEEDBACK_INVALID", subject);
  const now = Date.now();
  const expiry = expiryOf(options);
  if (expiry > now && expiry <= Date.now() + 366 * DAY_MS) return options;
  const field = options.expiresAt === undefined ? "expiresIn" : "expiresAt";
  throw new ValidationError("FEEDBACK_INVALID", subject, [{ field, message: "expected a time in the next 366 days" }]);
}

/** Resolves to the token: 256 random bits. */
export async function storeGrant(records: RecordStore, grant: Grant): Promise<string> {
  const token = toHex(crypto.getRandomValues(new Uint8Array(32)));
  await records.put(TOKENS, {
    id: await sha256(token),
    value: grant,
    owner: grant.turn.userId,
    labels: { traceId: grant.turn.traceId },
    // It outlives the token by a day, so that a late click is told why it failed.
    expiresAt: grant.expiresAt + DAY_MS,
  });
  return token;
}

export async function readGrant(records: RecordStore, token: string): Promise<Grant> {
  const grant = (await records.get<Grant>(TOKENS, await sha256(token)))?.value;
  if (!grant) throw new KeelsonError("FEEDBACK_TOKEN_NOT_FOUND", "This feedback link is unknown, or has long expired.");
  if (grant.expiresAt > Date.now()) return grant;
  throw new KeelsonError(
    "FEEDBACK_TOKEN_EXPIRED",
    `This feedback link expired at ${new Date(grant.expiresAt).toISOString()}.`,
  );
}

/** The turn that a trace's tokens are about, unless they are about several, or about another user's. */
export async function findTurn(records: RecordStore, traceId: string, userId: string | undefined): Promise<TurnRef> {
  const page = await records.list<Grant>(TOKENS, { labels: { traceId }, limit: 20 });
  const turns = page.records.map(({ value }) => value.turn).filter((turn) => turn.messageId !== undefined);
  const [first] = turns;
  const certain = first && !page.cursor && turns.every((turn) => turn.messageId === first.messageId);
  return certain && (userId ?? first.userId) === first.userId ? first : { traceId, userId };
}
