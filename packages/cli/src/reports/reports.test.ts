import { createExperiment, runExperiment } from "@keelson/evals";
import { scorers } from "@keelson/scorers";
import fc from "fast-check";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { marked } from "marked";
import { describe, expect, it } from "vitest";
import { plain } from "../output/plain.ts";
import { ProgressBar } from "../output/progress-bar.ts";
import { describeRun } from "./describe-run.ts";
import { toJson } from "./to-json.ts";
import { toJunit } from "./to-junit.ts";
import { toMarkdown } from "./to-markdown.ts";
import { toTerminal } from "./to-terminal.ts";

/** A failed run, with a baseline, that has `text` wherever a user can put text. */
async function runWith(text, output = `${text}!`) {
  const experiment = (runner) =>
    createExperiment({
      id: text,
      dataset: { items: [{ id: text, input: text, expected: text }] },
      runner,
      scorers: [{ id: text, scorer: scorers.exactMatch, threshold: 1 }],
      passCriteria: { type: "passRate", min: 1, label: text },
    });
  return runExperiment(
    experiment(() => output),
    { baseline: await runExperiment(experiment(() => text)) },
  );
}

const pieces = [
  "|",
  "\\",
  "`",
  "\n",
  "\r",
  "\0",
  "\u001b[2J",
  "\u009b",
  "\u202e",
  "\ud800",
  "\uffff",
  "<b>",
  "]]>",
  "&lt;",
  '"',
  "*a*",
  "[a](b)",
  "www.a.test",
  "::error::",
  "##[error]",
  "日本",
  "a",
];
const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
const forAnyText = (check) =>
  fc.assert(
    fc.asyncProperty(texts, async (text) => check(await runWith(text), text)),
    { seed: 8, numRuns: 200 },
  );

describe("a user's text stays text", () => {
  it("in JUnit XML", () =>
    forAnyText((result, text) => {
      const xml = [...toJunit(result)].join("");
      expect([XMLValidator.validate(xml), xml.isWellFormed(), /[^\n\P{Cc}]|\uffff/u.test(xml)]).toEqual([
        true,
        true,
        false,
      ]);
      const [items, criteria] = new XMLParser({ ignoreAttributes: false }).parse(xml).testsuites.testsuite;
      expect([items.testcase["@_name"], criteria.testcase.length]).toEqual([plain(text), 2]);
    }));

  it("in Markdown", () =>
    forAnyText((result, text) => {
      const markdown = toMarkdown(describeRun(result));
      const tags = new Set(marked.parse(markdown).match(/(?<=<)\w+/g));
      expect([...tags].sort()).toEqual(["code", "h2", "p", "table", "tbody", "td", "th", "thead", "tr"]);
      const [, item] = marked.lexer(markdown).filter(({ type }) => type === "table")[1].rows[0];
      expect(item.tokens.map((token) => token.text.replaceAll("\u2060", ""))).toEqual([plain(text)]);
    }));

  it("on a terminal, and in a CI log", () =>
    forAnyText((result) => {
      expect(toTerminal(describeRun(result))).not.toMatch(/[^\n\P{Cc}]|\u202e|^\s*::|##\[/mu);
    }));
});

it("the JSON report survives an output that JSON cannot hold", async () => {
  const cycle = { count: 1n };
  cycle.self = cycle;
  const { items, ...fields } = await runWith("a", cycle);
  const report = JSON.parse((await Array.fromAsync(toJson(fields, items))).join(""));
  expect(report).toMatchObject({
    summary: { errorCount: 1 },
    items: [{ itemId: "a", runner: { output: { count: "1" } } }],
  });
});

it("the progress bar redraws one line on a terminal", () => {
  const written = [];
  const bar = new ProgressBar({ isTTY: true, write: (text) => written.push(text) });
  bar.update({ completed: 1, total: 4 });
  bar.update({ completed: 4, total: 4 });
  bar.finish();
  expect(written.join("")).toBe("\r[######------------------] 1/4\r[########################] 4/4\n");
});
