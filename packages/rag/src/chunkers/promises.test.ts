import fc from "fast-check";
import { countTokens } from "gpt-tokenizer/encoding/cl100k_base";
import { describe, expect, it } from "vitest";
import * as rag from "../index.ts";
import { oddText, phrase } from "./odd-text.fixture.ts";
import { contents } from "./tokenizers.fixture.ts";

const TOKENIZERS = {
  cl100k: (text) => countTokens(text, { disallowedSpecial: new Set() }),
  bytes: (text) => Buffer.byteLength(text),
  words: (text) => text.match(/\S+/g)?.length ?? 0,
  // Adds a token to every text, and does not grow steadily with it.
  erratic: (text) => 1 + Math.ceil(text.length / 3) + (text.length % 7 === 0 ? 2 : 0),
};
const budgets = fc.record({
  name: fc.constantFrom(...Object.keys(TOKENIZERS)),
  maxTokens: fc.integer({ min: 4, max: 90 }),
});
const embedder = { embed: (texts) => texts.map((text) => [1, text.length % 3]) };
const detector = (text) => [0.7, 0.2, 0.21, 1].map((share) => Math.floor(text.length * share));
const named = (name) => Reflect.get(rag, `${name}Chunker`);
const ink = (text) => text.toWellFormed().replace(/\s/g, "");

/** Checks what every chunker promises, and hands the chunks to `more`. */
function holds(Chunker, inputs, more, options = (_maxTokens) => ({})) {
  const property = fc.asyncProperty(inputs, budgets, async (input, { name, maxTokens }) => {
    const count = TOKENIZERS[name];
    const text = input.text ?? input;
    const chunker = new Chunker(name === "cl100k" ? undefined : { countTokens: count });
    const chunks = await chunker.chunk(text, { maxTokens, embedder, detector, ...options(maxTokens) });
    for (const { content, tokens, start, end } of chunks) {
      expect(count(content)).toBe(tokens);
      expect(tokens).toBeLessThanOrEqual(maxTokens);
      expect(content.isWellFormed() && content !== "").toBe(true);
      expect(0 <= start && start < end && end <= text.length).toBe(true);
    }
    expect(new Set(chunks.map((chunk) => chunk.id)).size).toBe(chunks.length);
    more(chunks, input);
  });
  return fc.assert(property, { seed: 9, numRuns: 120 });
}

function areSpans(chunks, text) {
  const source = text.toWellFormed();
  let covered = 0;
  for (const { content, start, end } of chunks) {
    expect(source.slice(start, end)).toBe(content);
    expect(source.slice(covered, start).trim()).toBe("");
    covered = Math.max(covered, end);
  }
  expect(source.slice(covered).trim()).toBe("");
}

function areDisjointSpans(chunks, text) {
  areSpans(chunks, text);
  expect(ink(contents(chunks).join(""))).toBe(ink(text));
}

describe("chunks that are spans", () => {
  const names = [
    "Sentence",
    "Recursive",
    "Slumber",
    "Markdown",
    "Latex",
    "Code",
    "Semantic",
    "SemanticMarkdown",
    "Neural",
  ];
  it.each(names)("of %sChunker fit, and hold all of the text once", (name) =>
    holds(named(name), oddText, (chunks, text) => {
      areDisjointSpans(chunks, text);
      expect(contents(chunks).filter((content) => !content.trim())).toEqual([]);
    }),
  );

  it("of LateChunker do too, when its windows do not overlap", () =>
    holds(rag.LateChunker, oddText, areDisjointSpans, () => ({ windowSize: 3, stride: 3 })));

  it("of TokenChunker, and of JsonChunker for invalid JSON, join to exactly the text", async () => {
    const rejoin = (chunks, text) => {
      areSpans(chunks, text);
      expect(contents(chunks).join("")).toBe(text.toWellFormed());
    };
    await holds(rag.TokenChunker, oddText, rejoin);
    await holds(
      rag.JsonChunker,
      oddText.map((text) => `x${text}`),
      rejoin,
    );
  });

  it.each(["Token", "Sentence", "Recursive", "Slumber", "Late"])(
    "of %sChunker fit and lose nothing with overlap",
    (name) =>
      holds(named(name), oddText, areSpans, (max) => ({
        overlap: max >> 1,
        overlapTokens: max - 1,
        overlapSentences: 2,
      })),
  );
});

describe("chunks that are written anew", () => {
  it("hold every path and value of JSON once", () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        oddText,
        phrase,
        fc.integer(),
        fc.constant(null),
        fc.array(tie("value"), { maxLength: 4 }),
        fc.dictionary(phrase, tie("value"), { maxKeys: 4 }),
      ),
    }));
    const flat = (path, item) =>
      item && typeof item === "object" && Object.keys(item).length > 0
        ? Object.entries(item)
            .map(([key, inner]) => flat(`${path}.${key}`, inner))
            .join("\n")
        : `${path}: ${typeof item === "string" ? item : JSON.stringify(item)}`;
    const inputs = value.map((root) => ({ text: JSON.stringify({ root }, null, 1), expected: flat("root", root) }));
    return holds(rag.JsonChunker, inputs, (chunks, { expected }) =>
      expect(ink(contents(chunks).join(""))).toBe(ink(expected)),
    );
  });

  it("hold all the text of a page once", () => {
    const tag = fc.constantFrom("p", "h1", "h3", "li", "pre", "b", "div", "blockquote");
    const inputs = fc.array(fc.tuple(tag, phrase)).map((parts) => ({
      text: parts
        .map(
          ([name, text]) =>
            `<${name}>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</${name}><script>x</script>`,
        )
        .join(""),
      expected: parts.map(([, text]) => text).join(""),
    }));
    return holds(rag.HtmlChunker, inputs, (chunks, { expected }) =>
      expect(ink(contents(chunks).join(""))).toBe(ink(expected)),
    );
  });

  it("hold every cell of a table once, under its header", () => {
    const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
    const inputs = fc
      .tuple(
        fc.array(fc.tuple(phrase, phrase), { minLength: 1 }),
        fc.constantFrom(",", ";", "\t"),
        fc.constantFrom("\n", "\r\n"),
      )
      .map(([rows, mark, lineEnd]) => ({
        rows,
        text: [["k", "v"], ...rows].map((row) => row.map(quoted).join(mark)).join(lineEnd),
      }));
    return holds(rag.TableChunker, inputs, (chunks, { rows }) => {
      const repeated = chunks[0].metadata.headerRepeated !== false;
      if (repeated) for (const { content } of chunks) expect(content).toMatch(/^k,v\n/);
      const body = repeated
        ? chunks.map(({ content }) => content.slice(4)).join("")
        : contents(chunks).join("").slice(3);
      expect(ink(body)).toBe(
        ink(rows.map((row) => row.map((cell) => (/[",\n]/.test(cell) ? quoted(cell) : cell)).join(",")).join("")),
      );
    });
  });

  it("fit whatever the markup", async () => {
    const inOrder = (chunks) =>
      expect(chunks.map(({ start }) => start)).toEqual(chunks.map(({ start }) => start).sort((a, b) => a - b));
    await holds(rag.HtmlChunker, oddText, inOrder);
    await holds(rag.TableChunker, oddText, inOrder, () => ({ format: "markdown" }));
    await holds(rag.LateChunker, oddText, inOrder, () => ({ baseChunker: new rag.HtmlChunker() }));
  });
});
