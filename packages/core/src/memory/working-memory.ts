import { toJsonText } from "../codec/to-json-value.ts";
import { checkChoice } from "../errors/check-choice.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { findIssues, validate } from "../schema/validate.ts";
import { conversationNotFound } from "../storage/adapter-kit.ts";
import type { Conversation } from "../storage/conversation-store.ts";
import type { StorageAdapter } from "../storage/storage-adapter.ts";
import { updateRecord } from "../storage/update-record.ts";
import { ANONYMOUS, CONVERSATION_NOTES, USER_NOTES } from "./collections.ts";
import type { WorkingMemoryOptions } from "./memory-options.ts";
import { mergeNotes, withoutField, withoutNulls } from "./merge-notes.ts";

export interface WorkingMemoryPlace {
  conversationId?: string;
  userId?: string;
}

export interface WorkingMemoryUpdate extends WorkingMemoryPlace {
  content: string | object;
  options?: {
    /** Default: `append`. */
    mode?: "append" | "replace";
    /** Dotted paths of structured fields to delete, before `content` is merged in. */
    remove?: string[];
  };
}

function parseJson(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Notes that last across turns, kept as one record per conversation or user. */
export class WorkingMemory {
  readonly options: WorkingMemoryOptions;
  readonly #storage: StorageAdapter;

  constructor(storage: StorageAdapter, options: WorkingMemoryOptions) {
    if (options.schema && options.template)
      throw new KeelsonError("OPTION_INVALID", "workingMemory takes a template or a schema, not both.");
    checkChoice("workingMemory.scope", options.scope, ["conversation", "user"]);
    this.#storage = storage;
    this.options = options;
  }

  /** Callers with no `userId` have no user scope, as they would all share it. */
  appliesTo({ conversationId, userId }: WorkingMemoryPlace): boolean {
    return Boolean(this.options.scope === "user" ? userId : conversationId);
  }

  async get(place: WorkingMemoryPlace): Promise<string | null> {
    const { collection, id, owner } = this.#locate(place);
    const record = await this.#storage.records.get<string>(collection, id);
    return record?.owner === owner ? record.value : null;
  }

  /** Atomic across processes: of two updates at once, the second is merged into the first. */
  async update(update: WorkingMemoryUpdate): Promise<void> {
    const { collection, id, owner } = this.#locate(update);
    checkChoice("mode", update.options?.mode, ["append", "replace"]);
    const conversation = await this.#conversationOf(collection, id, owner);
    await updateRecord<string>(this.#storage.records, collection, id, async (stored) => {
      // Notes that someone left under this id before the conversation existed do not belong to its owner.
      const current = stored?.owner === owner ? stored.value : undefined;
      if (stored && current === undefined && !conversation) throw conversationNotFound(id);
      const value = await this.#merge(update.options?.mode === "replace" ? undefined : current, update);
      const { maxCharacters = 32_000 } = this.options;
      if (value.length <= maxCharacters) return { value, owner };
      throw new KeelsonError(
        "WORKING_MEMORY_TOO_LARGE",
        `It would hold ${value.length} characters, and the limit is ${maxCharacters}. Replace it with a shorter version.`,
      );
    });
  }

  async clear(place: WorkingMemoryPlace): Promise<void> {
    const { collection, id, owner } = this.#locate(place);
    await this.#conversationOf(collection, id, owner);
    if ((await this.get(place)) !== null) await this.#storage.records.delete(collection, id);
  }

  /** Rejects if the notes are those of another user's conversation. */
  async #conversationOf(collection: string, id: string, owner: string): Promise<Conversation | undefined> {
    const conversation = collection === USER_NOTES ? undefined : await this.#storage.conversations.get(id);
    if (conversation && conversation.userId !== owner) throw conversationNotFound(id);
    return conversation;
  }

  async #merge(current: string | undefined, { content, options }: WorkingMemoryUpdate): Promise<string> {
    const { schema } = this.options;
    const known = parseJson(current);
    const structured = schema || (typeof content === "object" && (current === undefined || typeof known === "object"));
    const text = typeof content === "string" ? content : toJsonText(content);
    if (!structured) return [current, text].filter(Boolean).join("\n\n");
    const update = parseJson(text);
    if (update === undefined)
      throw new KeelsonError(
        "WORKING_MEMORY_INVALID",
        "This working memory has a schema, so its content must be JSON.",
      );
    const rest = (options?.remove ?? []).reduce(withoutField, known);
    const merged = (options?.mode === "replace" ? update : mergeNotes(rest, update)) ?? {};
    const lean = withoutNulls(merged, () => false);
    if (!schema) return JSON.stringify(lean);
    // A `null` stays where the schema cannot do without the field.
    const missed = new Set((await findIssues(schema, lean)).map(({ field }) => field));
    const notes = withoutNulls(merged, (path) => missed.has(path));
    if (missed.size > 0)
      await validate(schema, notes, "WORKING_MEMORY_INVALID", "The working memory would not fit its schema");
    return JSON.stringify(notes);
  }

  #locate(place: WorkingMemoryPlace): { collection: string; id: string; owner: string } {
    const byUser = this.options.scope === "user";
    const id = byUser ? place.userId : place.conversationId;
    if (id) return { collection: byUser ? USER_NOTES : CONVERSATION_NOTES, id, owner: place.userId ?? ANONYMOUS };
    throw new KeelsonError("OPTION_INVALID", `This working memory needs a ${byUser ? "userId" : "conversationId"}.`);
  }
}
