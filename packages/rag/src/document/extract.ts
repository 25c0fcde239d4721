import { readHtml } from "../formats/html.ts";
import { readLatex } from "../formats/latex.ts";
import { readMarkdown } from "../formats/markdown.ts";
import { type Outline, sectionsOf, titleOf } from "../formats/outline.ts";
import { atCodePoint, partsOf } from "../packing/range.ts";
import { sentences } from "../packing/sentences.ts";
import { STOP_WORDS, wordsOf } from "../words.ts";
import type { DocumentFormat } from "./detect-format.ts";

export interface Extracted {
  /** The page's title, the first heading or the first line. */
  title?: string;
  /** The first two sentences. */
  summary?: string;
  /** The ten most frequent words, apart from common English ones. */
  keywords?: string[];
  /** The first five questions that the text asks. */
  questions?: string[];
}

export type ExtractOptions = { [Field in keyof Extracted]?: boolean };

const MAX_SENTENCE = 300;

/** Picks each field that is asked for out of the text itself. No model is called. */
export function extract(source: string, format: DocumentFormat, wanted: ExtractOptions): Extracted {
  const outline = outlineOf(source, format);
  const { text, headings } = outline;
  const firstLine = /\S.*/.exec(text)?.[0] ?? "";
  const asked = () => [...sentencesOf(outline, true)].filter((sentence) => /[?？؟]$/.test(sentence));
  const opening = () => {
    const [first = "", second = ""] = sentencesOf(outline, false);
    return `${first} ${second}`.trim();
  };
  return {
    ...(wanted.title && { title: outline.title ?? headings[0]?.title ?? titleOf(firstLine) }),
    ...(wanted.summary && { summary: opening() }),
    ...(wanted.keywords && { keywords: commonestWords(text, 10) }),
    ...(wanted.questions && { questions: asked().slice(0, 5) }),
  };
}

function outlineOf(text: string, format: DocumentFormat): Outline & { title?: string } {
  if (format === "html") return readHtml(text);
  if (format === "markdown") return readMarkdown(text);
  return format === "latex" ? readLatex(text) : { text, headings: [], cuts: [], tables: [] };
}

function* sentencesOf(outline: Outline, withHeadings: boolean): Generator<string> {
  const { text } = outline;
  for (const section of sectionsOf(outline)) {
    if (withHeadings && section.path.length > 0) yield section.path.at(-1) as string;
    const body = { start: section.bodyStart, end: section.end };
    for (const { start, end } of partsOf(text, body, sentences(text, body))) {
      yield text
        .slice(start, Math.min(end, atCodePoint(text, start + MAX_SENTENCE)))
        .replace(/\s+/g, " ")
        .trim();
    }
  }
}

function commonestWords(text: string, limit: number): string[] {
  const counts = new Map<string, number>();
  for (const word of wordsOf(text.toLowerCase())) {
    if (word.length > 1 && !STOP_WORDS.has(word) && /\D/.test(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, limit)
    .map(([word]) => word);
}
