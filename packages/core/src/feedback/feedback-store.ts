import { validate } from "../schema/validate.ts";
import type { StorageAdapter } from "../storage/storage-adapter.ts";
import type {
  Feedback,
  FeedbackMetadata,
  FeedbackOptions,
  FeedbackPage,
  FeedbackQuery,
  NewFeedback,
  Rating,
} from "./feedback.ts";
import { FEEDBACK, type FeedbackRecord, listFeedback, writeFeedback } from "./feedback-records.ts";
import { schemas } from "./feedback-schemas.ts";
import { FeedbackKeys } from "./key-registry.ts";
import { markProvided } from "./mark-provided.ts";
import { configuredBaseUrl, FEEDBACK_PATH } from "./public-url.ts";
import { type Exchange, readExchange, type TurnRef } from "./rated-turn.ts";
import { checkFeedbackOptions, expiryOf, findTurn, readGrant, storeGrant } from "./tokens.ts";

export interface FeedbackStoreOptions {
  storage: StorageAdapter;
  /** Where clients reach the server. Default: the environment variable `KEELSON_PUBLIC_URL`. */
  baseUrl?: string;
}

/** Ratings, the tokens that allow them, and the registry of their keys. An app has one, as `app.feedback`. */
export class FeedbackStore {
  readonly keys: FeedbackKeys;
  /**
   * The address of the app's own server, for links made outside any request.
   * @internal
   */
  localUrl?: string;
  /**
   * Where an agent keeps its conversations, if that is known.
   * @internal
   */
  storageOf?: (agentId: string) => StorageAdapter | undefined;
  readonly #options: FeedbackStoreOptions;
  readonly #baseUrl?: string;

  constructor(options: FeedbackStoreOptions) {
    this.#options = options;
    this.#baseUrl = configuredBaseUrl(options.baseUrl);
    this.keys = new FeedbackKeys(() => this.#records);
  }

  /** A link with which anyone can rate the trace. `baseUrl` counts only if none is configured. */
  async createToken(
    options: FeedbackOptions & { traceId: string; userId?: string; baseUrl?: string },
  ): Promise<FeedbackMetadata> {
    const traceId = await validate(schemas().name, options.traceId, "FEEDBACK_INVALID", "Bad traceId");
    const checked = await checkFeedbackOptions(options);
    return this.issue(await findTurn(this.#records, traceId, options.userId), checked, options.baseUrl);
  }

  /** Rates with a token, and marks the reply as rated. Using the token again changes that same record. */
  async ingest(token: string, given: Rating): Promise<Feedback> {
    const grant = await readGrant(this.#records, token);
    const rating = await validate(schemas().rating, given, "FEEDBACK_INVALID", "Bad feedback");
    const feedbackConfig = grant.feedbackConfig ?? (await this.keys.resolve(grant.key, undefined));
    const feedback = await writeFeedback(this.#records, { ...grant, feedbackConfig }, rating, "app");
    const { conversationId, messageId, userId } = grant.turn;
    if (conversationId && messageId) {
      const reply = { userId, conversationId, messageId, feedbackId: feedback.id };
      await markProvided(this.#conversationsOf(grant.turn), reply, token);
    }
    return feedback;
  }

  /** Rates with no token. Each call makes a record. */
  async save(feedback: NewFeedback): Promise<Feedback> {
    return this.saveFor(undefined, feedback);
  }

  async get(id: string): Promise<Feedback | undefined> {
    return (await this.#records.get<FeedbackRecord>(FEEDBACK, id))?.value.feedback;
  }

  /** The question and answer that were rated. `undefined` if they were deleted, or never kept. */
  async getExchange(id: string): Promise<Exchange | undefined> {
    const record = (await this.#records.get<FeedbackRecord>(FEEDBACK, id))?.value;
    return record && (record.exchange ?? readExchange(this.#conversationsOf(record.feedback), record.feedback));
  }

  list(query: FeedbackQuery = {}): Promise<FeedbackPage> {
    return listFeedback(this.#records, query);
  }

  /** Says whether it existed. */
  delete(id: string): Promise<boolean> {
    return this.#records.delete(FEEDBACK, id);
  }

  /** @internal */
  async issue(turn: TurnRef, options: FeedbackOptions, requestUrl?: string): Promise<FeedbackMetadata> {
    const { key = "satisfaction" } = options;
    const feedbackConfig = await this.keys.resolve(key, options.feedbackConfig);
    const expiresAt = expiryOf(options);
    const grant = { turn, key, feedbackConfig, feedbackId: crypto.randomUUID(), expiresAt };
    const tokenId = await storeGrant(this.#records, grant);
    return {
      traceId: turn.traceId,
      key,
      url: `${this.#baseUrl ?? requestUrl ?? this.localUrl ?? ""}${FEEDBACK_PATH}/ingest/${tokenId}`,
      tokenId,
      expiresAt: new Date(expiresAt).toISOString(),
      ...(feedbackConfig && { feedbackConfig }),
    };
  }

  /** @internal */
  async saveFor(known: TurnRef | undefined, given: NewFeedback): Promise<Feedback> {
    const feedback = await validate(schemas().feedback, given, "FEEDBACK_INVALID", "Bad feedback");
    const { key, traceId, userId } = feedback;
    const turn = known ?? (await findTurn(this.#records, traceId, userId));
    const feedbackConfig = await this.keys.resolve(key, feedback.feedbackConfig);
    return writeFeedback(
      this.#records,
      { turn, key, feedbackConfig, feedbackId: crypto.randomUUID() },
      feedback,
      "api",
    );
  }

  get #records() {
    return this.#options.storage.records;
  }

  #conversationsOf({ agentId }: TurnRef): StorageAdapter {
    return (agentId === undefined ? undefined : this.storageOf?.(agentId)) ?? this.#options.storage;
  }
}
