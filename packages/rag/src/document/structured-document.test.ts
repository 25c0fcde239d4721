import { describe, expect, it } from "vitest";
import { readText, StructuredDocument } from "../index.ts";

const SAMPLES = {
  text: "Café au lait, please.\nThat is €3, thanks.\n\nGood day, sir.\n",
  markdown: "# Café\n\nOnly €3.\n",
  html: "<!DOCTYPE html>\n<h1>Café</h1>\n<pre>Only\n€3.</pre>\n",
  json: '{\n  "café": "€3"\n}\n',
  latex: "\\section{Café}\nOnly €3.\n",
  table: 'name,price\nCafé,€3\n"Tea,\ngreen",€2\n',
  code: '# A comment\nimport os\n\ndef café():\n    return "€3"\n',
};
const chunksOf = (input, options?) => StructuredDocument.fromText(input, options).chunk().chunks;
const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

describe.each(Object.entries(SAMPLES))("a document in the format %s", (format, text) => {
  it("is recognised", () => expect(StructuredDocument.fromText(text).format).toBe(format));

  it("gives the same chunks however it was saved", () => {
    const clean = chunksOf(text);
    expect(clean.map(({ content }) => content).join()).toMatch(/afé.*€3/s);
    for (const saved of [text, text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r")]) {
      for (const marked of [saved, `\uFEFF${saved}`]) {
        const little = Buffer.from(marked, "utf16le");
        for (const bytes of [Buffer.from(marked), little, Buffer.from(little).swap16()])
          expect(chunksOf(bytes)).toEqual(clean);
      }
      expect(chunksOf(windows1252(saved), { encoding: "windows-1252" })).toEqual(clean);
    }
  });

  it("is refused in a code page that nobody named", () => {
    expect(() => chunksOf(windows1252(text), { fileName: "menu" })).toThrow(
      /TEXT_ENCODING_UNKNOWN: menu .*Set "encoding"/,
    );
  });
});

it("believes a page's charset, unless the page has since become UTF-8", () => {
  const page = '<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1"><p>Café €3';
  expect(readText(windows1252(page))).toBe(page);
  expect(readText(Buffer.from(page))).toBe(page);
  expect(() => readText(windows1252('<meta charset="utf-8"><p>Café au lait'))).toThrow(/TEXT_ENCODING_UNKNOWN/);
});

it.each([
  ["[1] A footnote, not JSON.", undefined, "text"],
  ["[Home](/) is a link", undefined, "markdown"],
  ['<p align="center">Logo</p>\n\n# Project', undefined, "markdown"],
  ['{"a":1}\n{"a":2}', undefined, "json"],
  ["Prices\n\nname;price\ntea;1,5\n", undefined, "table"],
  ["| a | b |\n|---|---|\n| 1 | 2 |", undefined, "table"],
  ["a,b\n1,2", "NOTES.TXT", "text"],
])("takes %j, named %s, for %s", (text, fileName, format) => {
  expect(StructuredDocument.fromText(text, { fileName }).format).toBe(format);
});

it("puts what it extracts on every chunk", () => {
  const text = "# Tides\n\nTides follow the Moon. The Moon pulls. Tides turn.\n\n## Why two?\n\nIs it the Sun?";
  const document = StructuredDocument.fromText(text, { docId: "d", metadata: { team: "a" } });
  const { chunks } = document
    .extract({ title: true, summary: true, keywords: true, questions: true })
    .chunk({ strategy: "markdown" });
  expect(chunks).toHaveLength(2);
  expect(chunks[1].metadata).toMatchObject({
    docId: "d",
    team: "a",
    title: "Tides",
    summary: "Tides follow the Moon. The Moon pulls.",
    questions: ["Why two?", "Is it the Sun?"],
  });
  expect(document.metadata.keywords.slice(0, 2)).toEqual(["tides", "moon"]);
  expect(() => document.chunk({ strategy: "pdf" })).toThrow(/strategy must be one of auto, text, markdown/);
});
