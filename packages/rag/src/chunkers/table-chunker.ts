import { checkChoice } from "@keelson/core/text";
import type { Chunk, ChunkInput, ChunkOptions } from "../chunk.ts";
import { isCsv, isHtml, TABLE_RULE } from "../document/detect-format.ts";
import { readCsv } from "../formats/csv.ts";
import { readHtml } from "../formats/html.ts";
import { readMarkdown } from "../formats/markdown.ts";
import { levelsOf, type Outline, sectionsOf, type Table } from "../formats/outline.ts";
import type { PackRules } from "../packing/pack.ts";
import { trim } from "../packing/range.ts";
import { BaseChunker } from "./base-chunker.ts";
import type { Chunking } from "./chunking.ts";

const FORMATS = ["csv", "markdown", "html"] as const;

export interface TableChunkerOptions extends ChunkOptions {
  /** Default: detected. */
  format?: (typeof FORMATS)[number];
  /** For CSV. Default: detected among comma, semicolon, tab and `|`. */
  delimiter?: string;
}

/** Cuts tables between rows, and starts every chunk with the header. Text around the tables gets chunks of its own. */
export class TableChunker extends BaseChunker {
  chunk(input: ChunkInput, options: TableChunkerOptions = {}): Chunk[] {
    checkChoice("format", options.format, FORMATS);
    const job = this.begin("table", input, options);
    const { source } = job;
    const format = options.format ?? (options.delimiter ? "csv" : formatOf(source));
    const outline =
      format === "csv" ? readCsv(source, options) : format === "html" ? readHtml(source) : readMarkdown(source);
    const rules = { levels: levelsOf(outline) };
    const tables = outline.tables.toReversed();
    for (const { path, ...section } of sectionsOf(outline)) {
      const around = { format, path, sourceType: "text" };
      let { start } = section;
      for (let table = tables.at(-1); table && table.start < section.end; table = tables.at(-1)) {
        tables.pop();
        // A heading inside a table, as in a caption, makes it a page layout, which is read as text.
        if (table.end > section.end) continue;
        job.pack({ start, end: table.start }, rules, around, outline);
        packTable(job, outline, table, rules, { format, path });
        start = table.end;
      }
      job.pack({ start, end: section.end }, rules, around, outline);
    }
    return job.chunks;
  }
}

const formatOf = (text: string) => (isHtml(text) ? "html" : TABLE_RULE.test(text) && !isCsv(text) ? "markdown" : "csv");

function packTable(job: Chunking, outline: Outline, table: Table, rules: PackRules, metadata: object): void {
  const { maxTokens } = job.settings;
  const header = trim(outline.text, { start: table.start, end: table.bodyStart });
  const body = trim(outline.text, { start: table.bodyStart, end: table.end });
  const room = maxTokens - job.budget(outline.text).measure(header.start, header.end);
  if (body.start >= body.end) job.pack(table, rules, metadata, outline);
  else if (room < Math.max(5, maxTokens / 4)) job.pack(table, rules, { ...metadata, headerRepeated: false }, outline);
  else job.pack(body, rules, metadata, outline, `${outline.text.slice(header.start, header.end)}\n`);
}
