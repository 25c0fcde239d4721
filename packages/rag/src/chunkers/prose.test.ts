import { execFileSync } from "node:child_process";
import { scriptedEmbeddingModel } from "@keelson/testing";
import { describe, expect, it } from "vitest";
import {
  cl100kTokenizer,
  LateChunker,
  MarkdownChunker,
  NeuralChunker,
  RecursiveChunker,
  SemanticChunker,
  SentenceChunker,
  SlumberChunker,
  TokenChunker,
} from "../index.ts";
import { bytes, contents, words } from "./tokenizers.fixture.ts";

describe("every chunker", () => {
  it("labels its chunks and passes metadata on", () => {
    const options = { label: "faq", docId: "d", sourceId: "s", baseMetadata: { team: "a" } };
    const metadata = { format: "text", sourceType: "recursive", docId: "d", sourceId: "s", team: "a" };
    expect(new RecursiveChunker().chunk(" \nHello world\n", options)).toStrictEqual([
      { id: "faq-0", content: "Hello world", start: 2, end: 13, tokens: 2, label: "faq", metadata },
    ]);
  });

  it("prefers the call's tokenizer to the constructor's", () => {
    expect(new TokenChunker(bytes).chunk("abc def")[0].tokens).toBe(7);
    expect(new TokenChunker(bytes).chunk("abc def", { tokenizer: words })[0].tokens).toBe(2);
  });

  it("counts what looks like a special token as text", () => {
    expect(new TokenChunker().chunk("<|endoftext|>")).toMatchObject([{ content: "<|endoftext|>", tokens: 7 }]);
  });

  it.each([
    [() => new TokenChunker().chunk("a", { maxTokens: 0 }), /maxTokens must be a whole number of at least 1/],
    [() => new TokenChunker().chunk("a", { overlap: 200 }), /overlap \(200\) must be less than maxTokens \(200\)/],
    [() => new TokenChunker({ maxTokens: 5 }).chunk("a"), /needs a countTokens/],
    [() => new TokenChunker({ countTokens: async () => 1 }).chunk("a"), /must return a number/],
    [() => new TokenChunker().chunk({ text: "a" }), /CHUNK_INPUT_INVALID.*not object/],
    [() => new TokenChunker(bytes).chunk("a😀", { maxTokens: 3 }), /CHUNK_BUDGET_TOO_SMALL: The character "😀"/],
    [() => new SlumberChunker().chunk("a", { minTokens: 301 }), /minTokens/],
    [() => new LateChunker().chunk("a", { stride: 3 }), /text would be left out/],
    [() => new SemanticChunker().chunk("a"), /needs an embedder/],
    [() => new SemanticChunker().chunk("A. B is. C is.", { embedder: { embed: () => [[1]] } }), /EMBEDDING_INVALID/],
    [() => new NeuralChunker().chunk("é", { detector: () => [2] }), /CHUNK_OFFSET_INVALID.*not byte offsets/],
  ])("names a mistake: %#", (call, message) => expect((async () => call())()).rejects.toThrow(message));

  it.each([
    ["one endless line", "word and ".repeat(30_000)],
    ["text with no spaces", "abcdefghij".repeat(30_000)],
    ["paragraphs", "One sentence. And then another one.\n\n".repeat(8000)],
  ])("gives the tokenizer %s in small parts, a few times over", (_name, text) => {
    const sizes = [];
    const countTokens = (part) => sizes.push(part.length) && cl100kTokenizer.countTokens(part);
    new RecursiveChunker({ countTokens }).chunk(text);
    expect(sizes.reduce((a, b) => Math.max(a, b))).toBeLessThan(10_000);
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(text.length * 4);
  });

  it("loads no library that it does not use", () => {
    const script = `
      const loaded = [];
      (await import("node:module")).registerHooks({ load: (url, context, next) => (loaded.push(url), next(url, context)) });
      const { RecursiveChunker } = await import("../index.ts");
      const libraries = () => [...new Set(loaded.map((url) => /.*node_modules.([^/]+)/.exec(url)?.[1]).filter(Boolean))];
      const atFirst = libraries();
      new RecursiveChunker().chunk("text");
      console.log(JSON.stringify([atFirst, libraries()]));`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: import.meta.dirname });
    expect(JSON.parse(output)).toEqual([[], ["gpt-tokenizer"]]);
  });
});

describe("TokenChunker", () => {
  it("cuts between characters, whatever unit the tokenizer counts in", () => {
    expect(contents(new TokenChunker(bytes).chunk("日本語の文章", { maxTokens: 6 }))).toEqual(["日本", "語の", "文章"]);
  });

  it("keeps flags, families and accents whole where they fit", () => {
    expect(contents(new TokenChunker(bytes).chunk("🇩🇪🇫🇷🇮🇹", { maxTokens: 13 }))).toEqual(["🇩🇪", "🇫🇷", "🇮🇹"]);
    expect(contents(new TokenChunker(bytes).chunk("a👩‍👩‍👧e\u0301", { maxTokens: 18 }))).toEqual([
      "a",
      "👩‍👩‍👧",
      "e\u0301",
    ]);
  });

  it("fills every chunk but the last", () => {
    expect(new TokenChunker().chunk(" memory".repeat(450)).map(({ tokens }) => tokens)).toEqual([200, 200, 50]);
  });

  it("overlaps by words, or by characters where there are none", () => {
    const chunks = new TokenChunker(words).chunk("aa bb cc dd ee ff gg", { maxTokens: 4, overlap: 2 });
    expect(contents(chunks)).toEqual(["aa bb cc dd", "cc dd ee ff", "ee ff gg"]);
    expect(contents(new TokenChunker(bytes).chunk("日本語の文", { maxTokens: 9, overlap: 3 }))).toEqual([
      "日本語",
      "語の文",
    ]);
  });
});

describe("SentenceChunker", () => {
  const split = (text, options, tokenizer = words) => contents(new SentenceChunker(tokenizer).chunk(text, options));

  it("does not end a sentence at a title, an initial, a number or a wrapped line", () => {
    expect(split("We ran. Dr. J. Lee paid\n3.50 today. Did she?", { maxTokens: 6 })).toEqual([
      "We ran.",
      "Dr. J. Lee paid\n3.50 today.",
      "Did she?",
    ]);
  });

  it("knows other scripts' full stops", () => {
    expect(split("今日は晴れ。明日は雨。", { maxTokens: 24 }, bytes)).toEqual(["今日は晴れ。", "明日は雨。"]);
  });

  it("finds every sentence of a long text", () => {
    const all = Array.from({ length: 900 }, (_, n) => `Line ${"x".repeat(n % 13)}y ends.`);
    expect(split(all.join(" "), { maxTokens: 5 })).toEqual(all);
  });

  it("repeats the last sentences", () => {
    expect(split("We go. You go. All go. Few go.", { maxTokens: 4, overlapSentences: 1 })).toEqual([
      "We go. You go.",
      "You go. All go.",
      "All go. Few go.",
    ]);
  });
});

it("RecursiveChunker cuts a paragraph only if it cannot fit, and then between sentences", () => {
  const text = "One two.\n\nWe go on. They stay.\r\n\r\nThis one is long. It has to split.";
  expect(contents(new RecursiveChunker(words).chunk(text, { maxTokens: 6 }))).toEqual([
    "One two.",
    "We go on. They stay.",
    "This one is long.",
    "It has to split.",
  ]);
});

it("SlumberChunker merges only the paragraphs that are too small", () => {
  const chunks = new SlumberChunker(words).chunk("a\n\nb c\n\nd e f\n\ng h i\n\nj", { maxTokens: 20, minTokens: 3 });
  expect(contents(chunks)).toEqual(["a\n\nb c", "d e f", "g h i\n\nj"]);
});

it("SemanticChunker starts a chunk where the subject changes, across batches", async () => {
  const embedder = scriptedEmbeddingModel();
  const text = "Cats purr softly. Cats purr loudly. Taxes rise yearly. Taxes rise again.";
  const chunks = await new SemanticChunker().chunk(text, { embedder, similarityThreshold: 0.5, batchSize: 2 });
  expect(contents(chunks)).toEqual(["Cats purr softly. Cats purr loudly.", "Taxes rise yearly. Taxes rise again."]);
  expect(embedder.calls.map((batch) => batch.length)).toEqual([2, 2]);
});

it("NeuralChunker cuts at the detector's offsets, but not inside a character", async () => {
  expect(contents(await new NeuralChunker().chunk("ab😀cd ef", { detector: async () => [7, 3, 3] }))).toEqual([
    "ab",
    "😀cd",
    "ef",
  ]);
});

it("LateChunker slides a window over the base chunks, under the headings that they share", async () => {
  const text = "# T\nt\n## A\na\n## B\nb";
  const chunks = await new LateChunker(new MarkdownChunker()).chunk(text);
  expect(contents(chunks)).toEqual(["# T\nt\n## A\na", "## A\na\n## B\nb"]);
  expect(chunks.map(({ metadata }) => metadata.path)).toEqual([["T"], ["T"]]);
});
