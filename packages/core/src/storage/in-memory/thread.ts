import { decode } from "../../codec/codec.ts";
import type { MessageQuery, StoredMessage } from "../conversation-store.ts";
import type { EncodedMessage } from "../kit/check-writes.ts";

interface Row extends EncodedMessage {
  seq: number;
  createdAt: number;
}

/** One conversation's messages, in order and by id. */
export class Thread {
  #rows: Row[] = [];
  readonly #byId = new Map<string, Row>();
  #lastSeq = 0;

  /** How many characters saving `messages` would add. */
  growth(messages: EncodedMessage[]): number {
    return messages.reduce((sum, { id, text }) => sum + text.length - (this.#byId.get(id)?.text.length ?? 0), 0);
  }

  save(messages: EncodedMessage[], now: number): void {
    for (const message of messages) {
      const known = this.#byId.get(message.id);
      if (known) {
        Object.assign(known, message);
        continue;
      }
      const row = { ...message, seq: ++this.#lastSeq, createdAt: now };
      this.#rows.push(row);
      this.#byId.set(row.id, row);
    }
  }

  find({ ids, roles, after, before, afterSeq = 0, beforeSeq = Infinity, limit = Infinity }: MessageQuery) {
    const rows = ids ? this.#pick(ids).sort((a, b) => a.seq - b.seq) : this.#rows;
    const found: StoredMessage[] = [];
    for (let at = rows.length - 1; at >= 0 && found.length < limit; at--) {
      const { seq, role, createdAt, text } = rows[at] as Row;
      if (seq <= afterSeq) break;
      if (seq >= beforeSeq || (roles && !roles.includes(role))) continue;
      if ((after && createdAt <= after.getTime()) || (before && createdAt >= before.getTime())) continue;
      found.push({ seq, createdAt: new Date(createdAt), message: decode(text) });
    }
    return found.reverse();
  }

  /** Returns what it removed. */
  remove(ids?: string[]): EncodedMessage[] {
    const removed = ids ? this.#pick(ids) : this.#rows;
    for (const { id } of removed) this.#byId.delete(id);
    this.#rows = [...this.#byId.values()];
    return removed;
  }

  #pick(ids: string[]): Row[] {
    return [...new Set(ids)].flatMap((id) => this.#byId.get(id) ?? []);
  }
}
