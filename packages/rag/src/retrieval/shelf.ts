import type { RecordStore } from "@keelson/core";
import { updateRecord } from "@keelson/core/adapter";
import { checkFormat, hashOf, type StoredDocument } from "./stored-document.ts";

const DOCUMENTS = "rag.documents";
const UNFINISHED = "rag.unfinished";
const CHANGES = "rag.changes";

/** A reader that is further behind than this loads the whole index again. */
const RECENT_CHANGES = 200;

/** A change that has begun, with every vector that may exist for the document until it ends. */
export interface Unfinished {
  docId: string;
  chunkIds: string[];
}

export interface Change {
  /** Unique, so that a reader can find its place. */
  mark: string;
  docId: string;
}

/** The records of one index. */
export class Shelf {
  readonly #records: RecordStore;
  readonly #name: string;
  readonly #labels: Record<string, string>;
  #announced: Promise<unknown> = Promise.resolve();

  constructor(records: RecordStore, name: string) {
    this.#records = records;
    this.#name = name;
    this.#labels = { index: name };
  }

  async get(docId: string): Promise<StoredDocument | undefined> {
    const record = await this.#records.get<StoredDocument>(DOCUMENTS, this.#key(docId));
    return record && checkFormat(record.value);
  }

  /** Stores a document, or removes it. `onReplace` is awaited first, with the very version that is then replaced. */
  async swap(
    docId: string,
    value: StoredDocument | undefined,
    onReplace: (old?: StoredDocument) => Promise<void>,
  ): Promise<void> {
    const id = this.#key(docId);
    for (;;) {
      const current = await this.#records.get<StoredDocument>(DOCUMENTS, id);
      await onReplace(current?.value);
      const condition = { ifVersion: current?.version ?? 0 };
      const done = value
        ? await this.#records.put(DOCUMENTS, { id, value, labels: this.#labels }, condition)
        : !current || (await this.#records.delete(DOCUMENTS, id, condition));
      if (done) return;
    }
  }

  async *documents(): AsyncGenerator<StoredDocument> {
    for await (const document of this.#all<StoredDocument>(DOCUMENTS)) yield checkFormat(document);
  }

  allUnfinished(): AsyncGenerator<Unfinished> {
    return this.#all(UNFINISHED);
  }

  unfinished(docId: string) {
    return this.#records.get<Unfinished>(UNFINISHED, this.#key(docId));
  }

  /** Notes the ids, along with those of changes that never ended. Resolves to all of them. */
  async begin(docId: string, chunkIds: string[]): Promise<string[]> {
    const noted = await updateRecord<Unfinished>(this.#records, UNFINISHED, this.#key(docId), (current) => ({
      value: { docId, chunkIds: [...new Set([...(current?.value.chunkIds ?? []), ...chunkIds])] },
      labels: this.#labels,
    }));
    return noted?.chunkIds ?? chunkIds;
  }

  /** Drops the note, unless another writer has added ids that this one did not clean up. */
  async end(docId: string, cleaned: ReadonlySet<string>): Promise<void> {
    const note = await this.unfinished(docId);
    if (!note?.value.chunkIds.every((id) => cleaned.has(id))) return;
    await this.#records.delete(UNFINISHED, note.id, { ifVersion: note.version });
  }

  /** Tells readers in every process to load the document again. One at a time, as all of them write one record. */
  async announce(docId: string): Promise<void> {
    const change = { mark: crypto.randomUUID().slice(-12), docId };
    const write = () =>
      updateRecord<Change[]>(this.#records, CHANGES, this.#name, (current) => ({
        value: [...(current?.value ?? []), change].slice(-RECENT_CHANGES),
      }));
    this.#announced = this.#announced.then(write, write);
    await this.#announced;
  }

  /** The oldest first. */
  async recentChanges(): Promise<Change[]> {
    return (await this.#records.get<Change[]>(CHANGES, this.#name))?.value ?? [];
  }

  #key(docId: string): string {
    return hashOf(this.#name, docId);
  }

  async *#all<Value>(collection: string): AsyncGenerator<Value> {
    let cursor: string | undefined;
    do {
      const page = await this.#records.list<Value>(collection, { labels: this.#labels, limit: 100, cursor });
      for (const record of page.records) yield record.value;
      cursor = page.cursor;
    } while (cursor);
  }
}
