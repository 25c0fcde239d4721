import { KeelsonError } from "../../errors/keelson-error.ts";
import { type Linked, UseOrder } from "./use-order.ts";

export interface Bounds {
  /** The option that sets `maxEntries`, for error messages. */
  option: string;
  maxEntries: number;
  maxCharacters: number;
}

interface Slot<Value> extends Required<Placement>, Linked<Slot<Value>> {
  key: string;
  value: Value;
}

export interface Placement {
  /** The characters that the entry holds in all. */
  size: number;
  /** A pinned entry is never dropped to make room. */
  pinned?: boolean;
  expiresAt?: number;
}

/** A map that makes room by dropping what has expired, and then what was least recently used. */
export class BoundedMap<Value> {
  readonly #bounds: Bounds;
  readonly #slots = new Map<string, Slot<Value>>();
  readonly #droppable = new UseOrder<Slot<Value>>();
  #size = 0;
  #droppableSize = 0;
  #nextExpiry = Infinity;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
  }

  /** Counts as a use. */
  get(key: string): Value | undefined {
    const slot = this.#slots.get(key);
    if (!slot) return undefined;
    if (slot.expiresAt !== Infinity && slot.expiresAt <= Date.now()) return void this.#remove(slot);
    if (!slot.pinned) {
      this.#droppable.remove(slot);
      this.#droppable.add(slot);
    }
    return slot.value;
  }

  sizeOf(key: string): number {
    return this.#slots.get(key)?.size ?? 0;
  }

  values(): Value[] {
    this.#dropExpired();
    return Array.from(this.#slots.values(), (slot) => slot.value);
  }

  /** Throws `STORAGE_FULL` unless this much more would fit once everything droppable had gone. */
  checkRoom(entries: number, size: number): void {
    const { option, maxEntries, maxCharacters } = this.#bounds;
    const tooMany = this.#slots.size - this.#droppable.size + entries > maxEntries;
    if (!tooMany && this.#size - this.#droppableSize + size <= maxCharacters) return;
    const limit = tooMany ? `${option} (${maxEntries})` : `maxCharacters (${maxCharacters})`;
    throw new KeelsonError(
      "STORAGE_FULL",
      `This write would take in-memory storage past ${limit}, and nothing more can be dropped. Raise it, or use a database.`,
    );
  }

  /** Stores the entry, or throws `STORAGE_FULL` and changes nothing. */
  set(key: string, value: Value, { size, pinned = false, expiresAt = Infinity }: Placement): void {
    const known = this.#slots.get(key);
    if (known?.pinned) this.checkRoom(0, size - known.size);
    else this.checkRoom(1, size);
    if (known) this.#remove(known);
    this.#makeRoom(size);
    const slot = { key, value, size, pinned, expiresAt, older: undefined, newer: undefined };
    this.#slots.set(key, slot);
    this.#size += size;
    this.#nextExpiry = Math.min(this.#nextExpiry, expiresAt);
    if (pinned) return;
    this.#droppable.add(slot);
    this.#droppableSize += size;
  }

  delete(key: string): boolean {
    const slot = this.#slots.get(key);
    if (slot) this.#remove(slot);
    return slot !== undefined;
  }

  #remove(slot: Slot<Value>): void {
    this.#slots.delete(slot.key);
    this.#size -= slot.size;
    if (slot.pinned) return;
    this.#droppable.remove(slot);
    this.#droppableSize -= slot.size;
  }

  #makeRoom(size: number): void {
    const fits = () => this.#slots.size < this.#bounds.maxEntries && this.#size + size <= this.#bounds.maxCharacters;
    if (fits()) return;
    this.#dropExpired();
    while (this.#droppable.oldest && !fits()) this.#remove(this.#droppable.oldest);
  }

  #dropExpired(): void {
    const now = Date.now();
    if (now < this.#nextExpiry) return;
    this.#nextExpiry = Infinity;
    for (const slot of this.#slots.values()) {
      if (slot.expiresAt <= now) this.#remove(slot);
      else this.#nextExpiry = Math.min(this.#nextExpiry, slot.expiresAt);
    }
  }
}
