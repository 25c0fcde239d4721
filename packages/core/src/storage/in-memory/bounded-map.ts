import { KeelsonError } from "../../errors/keelson-error.ts";

export interface Bounds {
  /** The option that sets `maxEntries`, for error messages. */
  option: string;
  maxEntries: number;
  maxCharacters: number;
}

interface Slot<Value> {
  value: Value;
  size: number;
  expiresAt: number;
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
  /** The keys that may be dropped, least recently used first. */
  readonly #droppable = new Set<string>();
  #size = 0;
  #droppableSize = 0;
  #nextExpiry = Infinity;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
  }

  /** Counts as a use. */
  get(key: string): Value | undefined {
    const slot = this.#slots.get(key);
    if (slot && slot.expiresAt !== Infinity && slot.expiresAt <= Date.now()) return void this.delete(key);
    if (this.#droppable.delete(key)) this.#droppable.add(key);
    return slot?.value;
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
    if (this.#slots.has(key) && !this.#droppable.has(key)) this.checkRoom(0, size - this.sizeOf(key));
    else this.checkRoom(1, size);
    this.delete(key);
    this.#makeRoom(size);
    this.#slots.set(key, { value, size, expiresAt });
    this.#size += size;
    this.#nextExpiry = Math.min(this.#nextExpiry, expiresAt);
    if (pinned) return;
    this.#droppable.add(key);
    this.#droppableSize += size;
  }

  delete(key: string): boolean {
    const size = this.sizeOf(key);
    this.#size -= size;
    if (this.#droppable.delete(key)) this.#droppableSize -= size;
    return this.#slots.delete(key);
  }

  #makeRoom(size: number): void {
    const fits = () => this.#slots.size < this.#bounds.maxEntries && this.#size + size <= this.#bounds.maxCharacters;
    if (fits()) return;
    this.#dropExpired();
    for (const key of this.#droppable) {
      if (fits()) return;
      this.delete(key);
    }
  }

  #dropExpired(): void {
    const now = Date.now();
    if (now < this.#nextExpiry) return;
    this.#nextExpiry = Infinity;
    for (const [key, { expiresAt }] of this.#slots) {
      if (expiresAt <= now) this.delete(key);
      else this.#nextExpiry = Math.min(this.#nextExpiry, expiresAt);
    }
  }
}
