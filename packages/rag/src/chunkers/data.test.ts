import { describe, expect, it } from "vitest";
import { JsonChunker, TableChunker } from "../index.ts";
import { contents, withPaths, words } from "./tokenizers.fixture.ts";

describe("JsonChunker", () => {
  const chunk = (text, maxTokens?) => new JsonChunker(words).chunk(text, { maxTokens });

  it("writes a line for each value, and samples the paths", () => {
    const json = JSON.stringify({ user: { name: "alice", age: 30 }, tags: ["a", "b"], active: true }, null, 2);
    const [only, ...rest] = new JsonChunker().chunk(json, { maxTokens: 120 });
    expect(rest).toEqual([]);
    expect(only).toMatchObject({
      id: "json-0",
      content: "user.name: alice\nuser.age: 30\ntags.0: a\ntags.1: b\nactive: true",
    });
    expect(only.metadata).toStrictEqual({
      sourceType: "json",
      fields: 5,
      samplePaths: [
        { path: "user.name", line: 1 },
        { path: "user.age", line: 2 },
        { path: "tags.0", line: 3 },
      ],
    });
    expect(json.slice(only.start, only.end)).toMatch(/^"name".*true$/s);
  });

  it("keeps numbers as written, and keys in their order, repeated or not", () => {
    const text = '{"b":9007199254740993,"2":1.50,"1":-0,"b":1E400,"__proto__":null,"e":[],"o":{},"s":"\\u00e9"}';
    expect(contents(chunk(text))).toEqual([
      "b: 9007199254740993\n2: 1.50\n1: -0\nb: 1E400\n__proto__: null\ne: []\no: {}\ns: é",
    ]);
  });

  it("reads JSON Lines as an array, and keeps each record whole", () => {
    const expected = ["0.a: 1\n0.b: 2", "1.a: 3\n1.b: 4"];
    expect(contents(chunk('\uFEFF{"a":1,"b":2}\r\n\r\n{"a":3,"b":4}\r\n', 7))).toEqual(expected);
    expect(contents(chunk('[{"a":1,"b":2},{"a":3,"b":4}]', 7))).toEqual(expected);
  });

  it.each([
    ['{\n"a": 1,\n"b": }', "Value expected on line 3"],
    ['{"a":1}\n{"a":2}\n{"a":3', "Close brace expected on line 3"],
    ['{"a":1} // note', "Invalid comment token on line 1"],
  ])("falls back to token chunks for %j, and says why", (text, parseError) => {
    expect(chunk(text)).toMatchObject([
      { content: text, metadata: { sourceType: "json", fallback: "token", parseError } },
    ]);
  });

  it("refuses nesting past 512 levels, and paths that would multiply its size", () => {
    expect(chunk(`${"[".repeat(512)}1${"]".repeat(512)}`)).toHaveLength(1);
    expect(() => chunk("[".repeat(1_000_000))).toThrow(/TOO_DEEP: The JSON .* 512 levels/);
    expect(() => chunk(JSON.stringify({ ["k".repeat(50_000)]: Array(50_000).fill(0) }))).toThrow(
      /CHUNK_INPUT_TOO_LARGE/,
    );
  });
});

describe("TableChunker", () => {
  const chunk = (text, options?) => new TableChunker(words).chunk(text, options);

  it("starts each chunk of a CSV with the header, and cuts between rows", () => {
    const csv = 'id;note\r\n007;"a b\r\nc d"\r\n;\r\n\r\n008; "e; f ""g"" 1,5"\r\n';
    const chunks = chunk(csv, { maxTokens: 7 });
    expect(contents(chunks)).toEqual(['id,note\n007,"a b\nc d"', 'id,note\n008,"e; f ""g"" 1,5"']);
    expect(chunks.map(({ start, end }) => csv.slice(start, end))).toEqual([
      '007;"a b\r\nc d"\r\n',
      '008; "e; f ""g"" 1,5"\r\n',
    ]);
  });

  it("does not take a title for the header", () => {
    expect(withPaths(chunk("Stock,,\n\na,b,c\n1,,\n2,3,4,5"))).toEqual([
      ["Stock", "Stock"],
      ["Stock", "a,b,c\n1,,\n2,3,4,5"],
    ]);
  });

  it("finds the tables in Markdown and HTML, and keeps the text around them", () => {
    const header = "| a | b |\n|---|---|";
    expect(withPaths(chunk(`# T\n${header}\n| 1 | 2 |\n| 3 | 4 |\n\nEnd`, { maxTokens: 12 }))).toEqual([
      ["T", "# T"],
      ["T", `${header}\n| 1 | 2 |`],
      ["T", `${header}\n| 3 | 4 |`],
      ["T", "End"],
    ]);
    const html = "<table><caption>C</caption><tr><th>a<th>b<tr><td>1<td>2<tr><td>3<td>4</table>";
    expect(contents(chunk(html, { maxTokens: 8 }))).toEqual(["C", "a | b\n1 | 2", "a | b\n3 | 4"]);
  });

  it("says so when the header leaves no room to be repeated", () => {
    expect(chunk("a b c d,e\n1,2\n3,4", { maxTokens: 5 })).toMatchObject([
      { content: "a b c d,e\n1,2", metadata: { headerRepeated: false } },
      { content: "3,4" },
    ]);
  });

  it("takes inch marks and quoted Markdown for the text that they are", () => {
    expect(contents(chunk('a,b\n5" disk,"z" \n'))).toEqual(['a,b\n"5"" disk",z']);
    expect(contents(chunk('q;a\nx;"See:\n| a |\n|---|\n"\ny;z'))).toEqual(['q,a\nx,"See:\n| a |\n|---|"\ny,z']);
  });

  it("names the row of a quote that is never closed", () => {
    expect(() => chunk('a;b\n"open;1\nnext;2\n"other";3\nlast;4')).toThrow(/CSV_INVALID.* line 2/);
    expect(() => chunk('a,b\n"1\n1",2\n\n3,"4\n5,6', { docId: "x.csv" })).toThrow(/CSV_INVALID: x.csv .* line 5/);
  });
});
