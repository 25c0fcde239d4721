import type { Range } from "../packing/range.ts";
import { addCut, type Heading, type Outline, type Table, titleOf } from "./outline.ts";
import { Rewrite } from "./rewrite.ts";
import { TableColumns } from "./table-columns.ts";

const names = (list: string) => new Set(list.split(" "));
const BLOCKS = names(
  "address article aside blockquote body center details dialog div dl fieldset figure footer form h1 h2 h3 h4 h5 h6 " +
    "header hgroup hr main menu nav ol p pre section table textarea ul",
);
const LINES = names("br button caption dd dt figcaption legend li option summary text tr");

/** What sets text off that would otherwise join the number before it: `10^6` is not `106`. */
const SHIFTS = new Map([
  ["sup", "^"],
  ["sub", "_"],
]);
const STRUCK = names("del s strike");

/** What goes between two pieces of text. The widest one that is asked for wins. */
const GAPS = ["", " ", "\n", "\n\n"];
const [SPACE, LINE, BLOCK] = [1, 2, 3];

/** Lays out the elements and text of a page as plain text. */
export class Page {
  readonly #out = new Rewrite();
  readonly #found: Omit<Outline, "text"> = { headings: [], cuts: [], tables: [] };
  #gap = 0;
  /** Cell borders since the last text, which keep the columns in line where cells are empty. */
  #borders = 0;
  #columns = new TableColumns();
  #shift = "";
  #endsInDigit = false;
  /** Set inside struck text. */
  #strike?: { marked?: true };
  #inside = { pre: 0, svg: 0, table: 0, td: 0 };
  /** A table with a main heading in a cell arranges the page, and its cells are read as blocks. */
  #isLayout = false;
  #heading?: Heading;
  #table?: Table;
  #title?: { text: string; open: boolean } & Range;

  open(name: string, attributes: Record<string, string>): void {
    this.#shift = SHIFTS.get(name) ?? this.#shift;
    if (STRUCK.has(name)) this.#strike ??= {};
    if (name === "table") this.#columns = new TableColumns();
    if (this.#inside.td && /^h[1-3]$/.test(name)) [this.#isLayout, this.#table, this.#borders] = [true, undefined, 0];
    this.#separate(name);
    this.#track(name, 1);
    if (name === "title" && !this.#inside.svg) this.#title ??= { text: "", open: true, start: -1, end: 0 };
    else if (/^h[1-6]$/.test(name) && !this.#inCell) {
      this.#heading ??= { start: this.#out.length, end: 0, depth: Number(name[1]), title: "" };
    } else if (name === "table" && this.#inside.table === 1) this.#table = { start: -1, bodyStart: -1, end: 0 };
    else if (name === "tr") {
      this.#columns.startRow();
      this.#borders = 0;
    } else if ((name === "td" || name === "th") && !this.#isLayout) this.#borders += this.#columns.addCell(attributes);
  }

  close(name: string): void {
    if (SHIFTS.has(name)) this.#shift = "";
    if (STRUCK.has(name)) {
      if (this.#strike?.marked) this.#out.write("~~");
      this.#strike = undefined;
    }
    this.#track(name, -1);
    this.#separate(name);
    const end = this.#out.length;
    if (!this.#inside.table) this.#isLayout = false;
    if (name === "title" && this.#title) this.#title.open = false;
    else if (/^h[1-6]$/.test(name) && this.#heading) {
      if (end > this.#heading.start)
        this.#found.headings.push({ ...this.#heading, end, title: titleOf(this.#heading.title) });
      this.#heading = undefined;
    } else if (name === "tr") {
      this.#borders = 0;
      if (this.#table && this.#table.start >= 0 && this.#table.bodyStart < 0) this.#table.bodyStart = end;
    } else if (name === "table" && this.#table && !this.#inside.table) {
      if (this.#table.bodyStart >= 0) this.#found.tables.push({ ...this.#table, end });
      this.#table = undefined;
    }
  }

  text(raw: string, from: Range): void {
    if (this.#title?.open) {
      Object.assign(this.#title, { text: this.#title.text + raw, end: from.end });
      if (this.#title.start < 0) this.#title.start = from.start;
    } else if (this.#inside.pre) {
      const text = raw.replace(/\r\n?/g, "\n");
      this.#write(this.#gap === BLOCK ? text.replace(/^\n/, "") : text, from);
    } else {
      const text = raw.replace(/[ \t\r\n\f\uFEFF]+/g, " ");
      if (text.startsWith(" ")) this.#gap ||= SPACE;
      this.#write(text.replace(/^ | $/g, ""), from);
      if (text.endsWith(" ")) this.#gap ||= SPACE;
    }
  }

  finish(): Outline & { title?: string } {
    // The title is metadata, unless it is all that the page says.
    if (this.#title && this.#out.length === 0) this.#write(this.#title.text.trim(), this.#title);
    return { ...this.#found, ...this.#out.finish(), title: titleOf(this.#title?.text ?? "") || undefined };
  }

  get #inCell(): boolean {
    return !this.#isLayout && this.#inside.td >= Math.max(1, this.#inside.table);
  }

  #track(name: string, step: number): void {
    const kind = name === "th" ? "td" : name === "textarea" ? "pre" : name;
    if (Object.hasOwn(this.#inside, kind)) this.#inside[kind as "pre"] += step;
  }

  #separate(name: string): void {
    const isBlock = BLOCKS.has(name) || (this.#isLayout && (name === "td" || name === "th"));
    const gap = isBlock ? BLOCK : LINES.has(name) ? LINE : name === "title" ? SPACE : 0;
    // A row stays on one line, whatever its cells hold.
    const inCell = this.#inCell && name !== "table";
    this.#gap = Math.max(this.#gap, inCell ? Math.min(gap, SPACE) : gap);
  }

  #write(text: string, from: Range): void {
    if (!text) return;
    const out = this.#out;
    const gap = this.#borders > 0 ? Math.max(this.#gap, SPACE) : this.#gap;
    if (out.length > 0) out.write(GAPS[gap] as string);
    if (gap >= LINE) addCut(this.#found.cuts, BLOCK - gap, out.length);
    if (this.#table && this.#table.start < 0 && this.#inside.td) this.#table.start = out.length;
    if (this.#heading) this.#heading.title += (gap ? " " : "") + text;
    const start = out.length;
    const joinsNumber = gap === 0 && this.#endsInDigit && /^[\d+−-]/.test(text);
    const marks = (this.#strike && !this.#strike.marked ? "~~" : "") + (joinsNumber ? this.#shift : "");
    out.write("| ".repeat(this.#borders) + marks + text, from);
    if (this.#strike) this.#strike.marked = true;
    [this.#shift, this.#endsInDigit] = ["", /\d/.test(text.slice(-1))];
    if (this.#inside.pre && !this.#inCell) {
      for (const { index } of text.matchAll(/\n/g)) addCut(this.#found.cuts, 1, start + index + 1);
    }
    [this.#gap, this.#borders] = [0, 0];
  }
}
