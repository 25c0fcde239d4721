/** A span reaches no further than this column, so that a few bytes of markup cannot become a flood of borders. */
const MAX_COLUMNS = 64;

const spanOf = (text: string | undefined) => Math.max(1, Number.parseInt(text ?? "", 10) || 1);

/** Says which column each cell of an HTML table is in, where cells span several rows or columns. */
export class TableColumns {
  /** By column, the first row that no cell from above reaches. */
  readonly #freeFrom: number[] = [];
  #row = 0;
  #last = 0;
  #next = 0;

  startRow(): void {
    this.#row++;
    [this.#last, this.#next] = [0, 0];
  }

  /** Returns how many borders lie between this cell and the one before it, or the row's start. */
  addCell({ colspan, rowspan }: Record<string, string>): number {
    let column = this.#next;
    while ((this.#freeFrom[column] ?? 0) > this.#row) column++;
    const end = Math.min(column + spanOf(colspan), MAX_COLUMNS);
    for (let at = column; at < end; at++) this.#freeFrom[at] = this.#row + spanOf(rowspan);
    const borders = column - this.#last;
    [this.#last, this.#next] = [column, Math.max(end, column + 1)];
    return borders;
  }
}
