import { KeelsonError } from "../errors/keelson-error.ts";
import { validate } from "../schema/validate.ts";
import type { RecordStore } from "../storage/record-store.ts";
import type { FeedbackConfig, FeedbackKey } from "./feedback.ts";
import { schemas } from "./feedback-schemas.ts";

const KEYS = "feedback.keys";
/** A chat client can name any key, so the registry needs a bound. */
const MAX_KEYS = 1000;

/** The configs of feedback keys. */
export class FeedbackKeys {
  readonly #records: () => RecordStore;

  /** @internal */
  constructor(records: () => RecordStore) {
    this.#records = records;
  }

  async get(key: string): Promise<FeedbackKey | undefined> {
    return (await this.#records().get<FeedbackKey>(KEYS, key))?.value;
  }

  /** Every key, by name. */
  async list(): Promise<FeedbackKey[]> {
    // Writers that race can each take the last place.
    const { records } = await this.#records().list<FeedbackKey>(KEYS, { limit: 2 * MAX_KEYS });
    return records.map(({ value }) => value);
  }

  /** Creates or replaces a key. Tokens that were issued with the earlier config keep it. */
  async set(given: FeedbackKey): Promise<FeedbackKey> {
    const value = await validate(schemas().key, given, "FEEDBACK_INVALID", "Bad feedback key");
    if (!(await this.get(value.key)) && (await this.#isFull()))
      throw new KeelsonError("FEEDBACK_KEYS_FULL", `There are ${MAX_KEYS} feedback keys. Delete one first.`);
    await this.#records().put(KEYS, { id: value.key, value, rank: 0 });
    return value;
  }

  /** Says whether it existed. Its feedback stays. */
  delete(key: string): Promise<boolean> {
    return this.#records().delete(KEYS, key);
  }

  /**
   * The config that holds for a key: the stored one, or else the offered one, which is registered if there is room.
   * @internal
   */
  async resolve(key: string, offered: FeedbackConfig | null | undefined): Promise<FeedbackConfig | undefined> {
    const stored = await this.get(key);
    if (stored || !offered) return stored?.feedbackConfig;
    if (await this.#isFull()) return offered;
    const record = { id: key, value: { key, feedbackConfig: offered }, rank: 0 };
    if (await this.#records().put(KEYS, record, { ifVersion: 0 })) return offered;
    return (await this.get(key))?.feedbackConfig ?? offered;
  }

  async #isFull(): Promise<boolean> {
    return (await this.#records().count(KEYS)) >= MAX_KEYS;
  }
}
