import { scriptedEmbeddingModel } from "@keelson/testing";
import { describe, expect, it } from "vitest";
import { CodeChunker, HtmlChunker, LatexChunker, MarkdownChunker, SemanticMarkdownChunker } from "../index.ts";
import { contents, withPaths, words } from "./tokenizers.fixture.ts";

describe("MarkdownChunker", () => {
  const chunk = (text, maxTokens?) => new MarkdownChunker(words).chunk(text, { maxTokens });

  it("gives each section its heading path", () => {
    expect(
      withPaths(chunk("\uFEFF# The *guide*\r\n## Set `up`\r\nOne\r\n\r\nUse\r\n---\r\nTwo\r\n# End\r\n# Index")),
    ).toEqual([
      ["The guide/Set up", "# The *guide*\r\n## Set `up`\r\nOne"],
      ["The guide/Use", "Use\r\n---\r\nTwo"],
      ["End", "# End"],
      ["Index", "# Index"],
    ]);
  });

  it("sees no heading in front matter, fences, comments or quotes", () => {
    const text = "---\ntitle: x\n---\n```sh\n# no\n```\n<!--\n# no\n-->\n> # no\nlazy";
    expect(withPaths(chunk(`${text}\n# Yes`))).toEqual([
      ["", text],
      ["Yes", "# Yes"],
    ]);
  });

  it("keeps a fence whole where it fits, also in a list that does not", () => {
    const fence = "  ```js\n  a();\n\n  b();\n  ```";
    expect(contents(chunk(`- one two\n\n${fence}\n- three`, 4))).toEqual(["- one two", fence, "- three"]);
  });

  it("cuts a long fence between lines", () => {
    expect(contents(chunk("```\nsay Hi. Then go\nsay Ho. Then stop\n```", 7))).toEqual([
      "```\nsay Hi. Then go",
      "say Ho. Then stop\n```",
    ]);
  });

  it("reads on after a tag of ten megabytes", () => {
    const chunks = new MarkdownChunker({ countTokens: () => 1 }).chunk(`<a ${"a=b ".repeat(2_500_000)}\n\n# After`);
    expect(chunks.map(({ metadata }) => metadata.path)).toEqual([[], ["After"]]);
  });

  it("refuses nesting past 100 levels", () => {
    expect(chunk(`${">".repeat(90)} x`)).toHaveLength(1);
    for (const mark of [">", "- "])
      expect(() => chunk(`${mark.repeat(50_000)} x`)).toThrow(/TOO_DEEP: The Markdown .* 100 levels/);
  });
});

it("SemanticMarkdownChunker also cuts between unlike blocks, and keeps a heading with its text", async () => {
  const text = "# A\n\ncats purr\n\ncats purr\n\n```\ntax. Rises\n\nFast\n```\n# B\n\nrain\n\nrain";
  expect(withPaths(await new SemanticMarkdownChunker().chunk(text, { embedder: scriptedEmbeddingModel() }))).toEqual([
    ["A", "# A\n\ncats purr\n\ncats purr"],
    ["A", "```\ntax. Rises\n\nFast\n```"],
    ["B", "# B\n\nrain\n\nrain"],
  ]);
});

describe("HtmlChunker", () => {
  const chunk = (text) => new HtmlChunker().chunk(text);

  it("gives the text that the page shows, by section", () => {
    const page = `<!doctype html><title>Shop</title><style>p{}</style><h1>Tea &amp; <i>more</i></h1>
      <p>un<b>broken</b>
         line<br>next<!-- no --><script>if (a < b) "<p>"</script><ul><li>one<li><img alt="two"></ul>
      <h2>Code</h2><pre>\nif a:\n    b &lt; 1</pre>
      <table><tr><th>A<th>B<th>C<tr><td><p>1</p><td><td>3<tr><td><td>5<td>6</table>`;
    const chunks = chunk(page);
    expect(withPaths(chunks)).toEqual([
      ["Tea & more", "Tea & more\n\nunbroken line\nnext\n\none\ntwo"],
      ["Tea & more/Code", "Code\n\nif a:\n    b < 1\n\nA | B | C\n1 | | 3\n| 5 | 6"],
    ]);
    expect(chunks[0].metadata.title).toBe("Shop");
    expect(page.slice(chunks[1].start, chunks[1].end)).toMatch(/^Code<.*>6$/s);
  });

  it("reads a page that is laid out in a table, and XHTML's empty elements", () => {
    expect(withPaths(chunk("<table><tr><td>menu<td><h1>News</h1><p>a<p>b<td>c</table>"))).toEqual([
      ["", "menu"],
      ["News", "News\n\na\n\nb\n\nc"],
    ]);
    expect(contents(chunk('<head><title/><script src="a"/></head><p>Hi</p>'))).toEqual(["Hi"]);
  });

  it("keeps a title that is all the page says", () => expect(contents(chunk("<title>Only</title>"))).toEqual(["Only"]));

  it("refuses nesting past 512 levels, but not paragraphs that are left open", () => {
    expect(() => chunk("<div>".repeat(100_000))).toThrow(/TOO_DEEP: The HTML .* 512 levels/);
    expect(
      contents(chunk("<p>a<br>".repeat(600)))
        .join("")
        .match(/a/g),
    ).toHaveLength(600);
  });
});

describe("LatexChunker", () => {
  const chunk = (text, maxTokens?) => new LatexChunker(words).chunk(text, { maxTokens });

  it("follows sections, but not those in comments or verbatim text", () => {
    const first =
      "\\section[s]{On \\emph{$x^{2}$} 5\\%}\n% \\section{no}\n\\begin{verbatim}\\section{no}\\end{verbatim}";
    expect(chunk(`${first}\n\\subsection*{R\\&D}\nb`).map(({ metadata }) => metadata.path.slice(1))).toEqual([
      [],
      ["R&D"],
    ]);
    expect(withPaths(chunk("\\chapter{\\textbf{A}}a\\section{B}b"))).toEqual([
      ["A", "\\chapter{\\textbf{A}}a"],
      ["A/B", "\\section{B}b"],
    ]);
  });

  it("keeps environments and formulas whole where they fit", () => {
    const proof = "\\begin{proof}\nSo.\n\nDone.\n\\end{proof}";
    expect(contents(chunk(`We claim it.\n${proof}\nSee here \\[ a. B \\]`, 5))).toEqual([
      "We claim it.",
      proof,
      "See here",
      "\\[ a. B \\]",
    ]);
  });

  it("refuses nesting past 100 levels", () => expect(() => chunk("\\begin{a}".repeat(101))).toThrow(/TOO_DEEP/));
});

describe("CodeChunker", () => {
  it("cuts between declarations, with their comments, and then between members", () => {
    const [one, two] = ["  one() {\n    a();\n\n    b();\n  }", "  // Two.\n  two() {\n    c();\n  }"];
    const code = `let x = 1;\n\n/** Docs. */\nfunction f() {\n\n  g();\n}\n\nclass K {\n${one}\n\n${two}\n}\n`;
    expect(contents(new CodeChunker(words).chunk(code, { maxTokens: 9 }))).toEqual([
      "let x = 1;",
      "/** Docs. */\nfunction f() {\n\n  g();\n}",
      `class K {\n${one}`,
      `${two}\n}`,
    ]);
  });

  it("gives each fence its own chunk and language", () => {
    const chunks = new CodeChunker().chunk("Run:\n```py title=a\nx = 1\n```\nDone.");
    expect(chunks.map(({ content, metadata }) => [metadata.sourceType, metadata.language, content])).toEqual([
      ["text", undefined, "Run:"],
      ["code", "py", "```py title=a\nx = 1\n```"],
      ["text", undefined, "Done."],
    ]);
  });

  it("follows a parser, and keeps what lies between its blocks", () => {
    const parser = () => [
      { start: 8, end: 11 },
      { start: 4, end: 15, name: "K", kind: "class" },
    ];
    expect(withPaths(new CodeChunker(words).chunk("a b c d e f g h i", { parser, maxTokens: 3 }))).toEqual([
      [undefined, "a b"],
      ["K", "c d"],
      ["K", "e f"],
      ["K", "g h"],
      [undefined, "i"],
    ]);
    expect(() => new CodeChunker().chunk("short", { parser })).toThrow(/CHUNK_OFFSET_INVALID/);
  });
});

it.each([
  ["10<sup>6</sup>, 10<sup>-3</sup>, 101<sub>2</sub>", "10^6, 10^-3, 101_2"],
  ["H<sub>2</sub>O on the 1<sup>st</sup>", "H2O on the 1st"],
  ["$<del>5</del><ins>4</ins>", "$~~5~~4"],
  [
    "<table><tr><th>plan<th>month<th>year<tr><td rowspan=2>A<td>10<td>100<tr><td>12<td>120<tr><td colspan=2>Total<td>220</table>",
    "plan | month | year\nA | 10 | 100\n| 12 | 120\nTotal | | 220",
  ],
])("HtmlChunker keeps the numbers and columns of %s apart", (html, text) => {
  expect(contents(new HtmlChunker().chunk(html))).toEqual([text]);
});
