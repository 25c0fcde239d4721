/** Finds the followed logs that another process has changed, with one query per interval however many there are. */
export class LogPoller {
  /** How each followed log stood at the last poll. */
  readonly #heads = new Map<string, string | undefined>();
  readonly #readHeads: (logs: string[]) => Promise<Map<string, string>>;
  readonly #onChange: (log: string) => void;
  readonly #intervalMs: number;
  #timer?: ReturnType<typeof setTimeout>;
  #polling = false;

  constructor(
    readHeads: (logs: string[]) => Promise<Map<string, string>>,
    onChange: (log: string) => void,
    intervalMs: number,
  ) {
    this.#readHeads = readHeads;
    this.#onChange = onChange;
    this.#intervalMs = intervalMs;
  }

  /** Watches `log` until the returned function is called. No timer runs while nothing is watched. */
  watch(log: string): () => void {
    this.#heads.set(log, undefined);
    this.#schedule();
    return () => {
      this.#heads.delete(log);
      if (this.#heads.size > 0) return;
      clearTimeout(this.#timer);
      this.#timer = undefined;
    };
  }

  #schedule(): void {
    if (this.#heads.size > 0 && !this.#polling) this.#timer ??= setTimeout(() => this.#poll(), this.#intervalMs);
  }

  async #poll(): Promise<void> {
    this.#timer = undefined;
    this.#polling = true;
    // After a failure every follower reads for itself, which tells an outage to wait out from an error to report.
    const heads = await this.#readHeads([...this.#heads.keys()]).catch(() => undefined);
    for (const [log, known] of this.#heads) {
      if (heads && heads.get(log) === known) continue;
      this.#heads.set(log, heads?.get(log));
      this.#onChange(log);
    }
    this.#polling = false;
    this.#schedule();
  }
}
