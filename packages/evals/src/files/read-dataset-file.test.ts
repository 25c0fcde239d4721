import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tempFile } from "../evals.fixture.ts";
import { readDatasetFile } from "../index.ts";

const read = (name, content, options) => Array.fromAsync(readDatasetFile(tempFile(name, content), options));

const items = [
  { id: "007", input: 'Café, "now"?', expected: "1.50", extra: { minLength: "3" } },
  { id: "2", input: "two\nlines", expected: " 0012 " },
];
const csv = 'id,input,expected,minLength\n007,"Café, ""now""?",1.50,3\n2,"two\nlines", 0012 ,\n';
const files = {
  "qa.csv": csv,
  "qa.json": JSON.stringify(items, null, 2),
  "qa.jsonl": items.map((item) => JSON.stringify(item)).join("\n"),
};

describe.each(Object.entries(files))("%s", (name, text) => {
  it.each([
    ["as it is", text],
    ["with a byte-order mark", `\ufeff${text}`],
    ["in UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
    ["with Windows line ends", text.replaceAll("\n", "\r\n")],
    ["with blank lines around it", `\n \n${text}\n\n`],
    ["with names in capitals", text.replace(/\b(id|input|expected)\b/g, (word) => word.toUpperCase())],
  ])("reads the same %s", async (_, content) => {
    expect(await read(name, content)).toEqual(items);
  });

  it("never guesses a code page, and reads one that it is told", async () => {
    const bytes = Buffer.from(text, "latin1");
    await expect(read(name, bytes)).rejects.toThrow(/line \d.*Café.* in windows-1252.*"encoding"/);
    expect(await read(name, bytes, { encoding: "windows-1252" })).toEqual(items);
  });
});

describe("a dataset file", () => {
  it.each([
    [
      "semicolons and a title",
      'Support questions;;;\n;;;\nID;Input;Expected output;MIN_LENGTH\n007;"Café, ""now""?";1.50;3\n;;;\n2;"two\nlines"; 0012 ;\n',
    ],
    [
      "a sep line and spare columns",
      'sep=|\nid|input|expected|Min length||\n007|Café, "now"?|1.50|3||\n2|"two\nlines"| 0012 \n',
    ],
    ["padded cells", 'id, input, expected, minLength\n007, "Café, ""now""?", 1.50, 3\n2, "two\nlines", " 0012 ",\n'],
  ])("may have %s", async (_, text) => {
    expect(await read("qa.csv", text)).toEqual(items);
  });

  it("may have its own column names, one column, or its items under a key", async () => {
    const columns = { input: "Frage", expected: "Antwort" };
    expect(await read("qa.csv", "Titel\nfrage;antwort\na;b", { columns })).toEqual([
      { id: "1", input: "a", expected: "b" },
    ]);
    expect(await read("qa.csv", "input\nHello there\n")).toEqual([{ id: "1", input: "Hello there" }]);
    const wrapped = { tags: ["data"], about: { items: [1] }, data: items, more: [[]] };
    expect(await read("qa.json", JSON.stringify(wrapped))).toEqual(items);
  });

  it("may be an array that is named .jsonl, or saved files that were joined", async () => {
    expect(await read("qa.jsonl", files["qa.json"])).toEqual(items);
    expect(await read("qa.jsonl", items.map((item) => `\ufeff${JSON.stringify(item)}\n`).join(""))).toEqual(items);
    await expect(read("qa.jsonl", '[{"input":1}]\n{"input":2}')).rejects.toThrow("line 2: more follows");
  });

  it("keeps a number that JavaScript would round as text", async () => {
    expect(await read("qa.jsonl", '{"id": 7, "input": 12345678901234567890}')).toEqual([
      { id: "7", input: "12345678901234567890" },
    ]);
  });

  it.each([
    ["qa.csv", 'Title\n\nid,input\r\n1,"a\r\nb"\r\n\r\n2,\r\n', 'line 7: the item has no "input"'],
    ["qa.csv", "id,input\n1,a\n2,b,c\n3,d\n", "line 3: cell 3 has no column name"],
    ["qa.csv", 'id,input\n1,a\n2,"b\n3,c\n', "line 3: a quote is not closed"],
    ["qa.csv", 'id,input\n1,"a\n2,"b"\n', "line 2: a quote is not closed"],
    ["qa.csv", "input,expected\na,b\nInput,Expected\n", "line 3: the header is repeated"],
    ["qa.csv", "input,expected\na,b\nExported on Monday\n", "line 3: the row has one cell"],
    ["qa.csv", "question,answer\na,b\n", 'line 1: the header has no column for "input", only "question", "answer"'],
    ["qa.csv", "input,Input\na,b\n", "line 1: two columns"],
    ["qa.csv", "input,metadata\na,plain\n", 'line 2: "metadata" must hold a JSON object'],
    ["qa.jsonl", '{"input":1}\n\n{"input":}\n', "line 3: this is not valid JSON"],
    ["qa.jsonl", '{"input":1\n{"input":2}\n', "line 2 (in the item from line 1)"],
    ["qa.jsonl", '{"input":1}\n"text"\n', "line 2: an item must be an object"],
    ["qa.jsonl", '{"input":1}\n{"input":', "line 2: the file ends before"],
    ["qa.jsonl", `{"input":${"[".repeat(5000)}`, "line 1: the JSON is nested deeper"],
    ["qa.json", '[\n{"id":1,"input":1},\n{"id":"1",\n"input":2}]', 'line 3: an earlier item also has the id "1"'],
    ["qa.json", '[{"input":1}\n{"input":2}]', "line 2: this is not valid JSON"],
    ["qa.json", '{"input":1}\n{"input":2}', "line 2: more follows"],
  ])("names the line of a fault in %s (%#)", async (name, text, cause) => {
    await expect(read(name, text)).rejects.toThrow(`${name}, ${cause}`);
  });

  it("refuses what is too large, missing, or no dataset", async () => {
    const long = "x".repeat(9 * 1024 * 1024);
    await expect(read("qa.csv", `id,input\n1,"${long}`)).rejects.toThrow("line 2: the item is larger than 8 MB");
    await expect(read("qa.csv", `id,input\n${long.replaceAll("x", ",")}`)).rejects.toThrow(
      "line 2: the item is larger",
    );
    await expect(read("qa.jsonl", `{"input":"${long}`)).rejects.toThrow("line 1: the item is larger than 8 MB");
    await expect(read("qa.json", '{"rows":[]}')).rejects.toThrow("expected an array of items");
    await expect(read("qa.xlsx", "")).rejects.toThrow("DATASET_UNREADABLE");
    await expect(Array.fromAsync(readDatasetFile("missing.csv"))).rejects.toThrow("missing.csv cannot be read");
  });

  it("gives back random JSON values, across the pieces in which a file is read", async () => {
    const inputs = fc.sample(fc.jsonValue({ stringUnit: "binary", maxDepth: 3 }), { seed: 8, numRuns: 3000 });
    const text = JSON.stringify([...inputs, "\ufeffa", "\ud800"].map((input) => ({ input })));
    const expected = JSON.parse(text, (_, value, { source }) =>
      /^-?\d+$/.test(source) && !Number.isSafeInteger(value) ? source : value,
    );
    expect((await read("qa.json", text)).map(({ input }) => ({ input }))).toEqual(expected);
  });

  it.each([",", ";", "\t"])("gives back random cells separated by %j", async (delimiter) => {
    const cell = fc.string({ unit: fc.constantFrom(...'a0 ,;\t"\n😀'), size: "medium" }).map((text) => `${text}x`);
    const rows = fc.sample(fc.tuple(cell, cell), { seed: 8, numRuns: 2000 });
    const lines = [["input", "expected"], ...rows].map((row) =>
      row.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter),
    );
    const found = await read("qa.csv", lines.join("\n").replaceAll("\n", "\r\n"));
    expect(found.map(({ input, expected }) => [input, expected])).toEqual(rows);
  });
});
