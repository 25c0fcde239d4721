import type { Chunk } from "../chunk.ts";
import { KeywordIndex } from "./keyword-index.ts";
import type { Shelf } from "./shelf.ts";
import { type StoredDocument, searchedText } from "./stored-document.ts";

export interface Passage {
  document: StoredDocument;
  chunk: Chunk;
}

/** This process's copy of an index's documents. Keyword search runs on it, and it says which vectors count. */
export class Catalog {
  readonly documents = new Map<string, StoredDocument>();
  readonly passages = new Map<string, Passage>();
  readonly keywords = new KeywordIndex<Passage>(
    ({ document, chunk }) => `${document.title ?? ""}\n${searchedText(chunk)}`,
  );
  readonly #shelf: Shelf;
  /** The last change that is in the copy. */
  #seen?: { mark?: string };
  #running: Promise<void> = Promise.resolve();
  #waiting?: Promise<void>;

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  /** Resolves once the copy holds every change that had ended before the call. Callers that wait share one read. */
  refresh(): Promise<void> {
    const run = () => {
      this.#running = this.#catchUp();
      this.#waiting = undefined;
      return this.#running;
    };
    this.#waiting ??= this.#running.then(run, run);
    return this.#waiting;
  }

  async #catchUp(): Promise<void> {
    const changes = await this.#shelf.recentChanges();
    const place = changes.findIndex(({ mark }) => mark === this.#seen?.mark);
    if (this.#seen && (place >= 0 || (changes.length === 0 && !this.#seen.mark))) {
      const changed = new Set(changes.slice(place + 1).map(({ docId }) => docId));
      for (const docId of changed) this.#replace(docId, await this.#shelf.get(docId));
    } else {
      const gone = new Set(this.documents.keys());
      for await (const document of this.#shelf.documents()) {
        gone.delete(document.id);
        this.#replace(document.id, document);
      }
      for (const docId of gone) this.#replace(docId, undefined);
    }
    this.#seen = { mark: changes.at(-1)?.mark };
  }

  #replace(docId: string, document: StoredDocument | undefined): void {
    const previous = this.documents.get(docId);
    if (previous?.fingerprint === document?.fingerprint) return;
    for (const { id } of previous?.chunks ?? []) {
      this.keywords.remove(this.passages.get(id) as Passage);
      this.passages.delete(id);
    }
    this.documents.delete(docId);
    if (!document) return;
    this.documents.set(docId, document);
    for (const chunk of document.chunks) {
      const passage = { document, chunk };
      this.passages.set(chunk.id, passage);
      this.keywords.add(passage);
    }
  }
}
