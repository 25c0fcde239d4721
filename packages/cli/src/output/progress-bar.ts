const WIDTH = 24;
const REDRAW_MS = 80;
const LOG_EVERY_MS = 5000;

/** Redraws one line on a terminal. In a log, it adds a line every few seconds and at the end. */
export class ProgressBar {
  readonly #stream: Pick<NodeJS.WriteStream, "isTTY" | "write">;
  #drawnAt = Date.now();
  #progress?: { completed: number; total?: number };
  #drawn = "";

  constructor(stream: Pick<NodeJS.WriteStream, "isTTY" | "write">) {
    this.#stream = stream;
  }

  update(progress: { completed: number; total?: number }): void {
    const first = !this.#progress;
    this.#progress = progress;
    if (first || Date.now() - this.#drawnAt >= (this.#stream.isTTY ? REDRAW_MS : LOG_EVERY_MS)) this.#draw();
  }

  finish(): void {
    if (!this.#progress) return;
    this.#draw();
    if (this.#stream.isTTY) this.#stream.write("\n");
    this.#progress = undefined;
  }

  #draw(): void {
    const { completed = 0, total } = this.#progress ?? {};
    const filled = total ? Math.min(WIDTH, Math.floor((WIDTH * completed) / total)) : 0;
    const line = total ? `[${"#".repeat(filled).padEnd(WIDTH, "-")}] ${completed}/${total}` : `${completed} done`;
    if (line !== this.#drawn) this.#stream.write(this.#stream.isTTY ? `\r${line}` : `${line}\n`);
    this.#drawn = line;
    this.#drawnAt = Date.now();
  }
}
