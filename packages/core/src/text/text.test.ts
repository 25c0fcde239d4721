import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeText, decodeTextStream, findCsvLayout } from "../text.ts";

const little = (text) => Buffer.from(text, "utf16le");
const big = (text) => little(text).swap16();
const savers = [Buffer.from, little, big].flatMap((save) => [(text) => save(text), (text) => save(`\uFEFF${text}`)]);
const texts = [
  "café €5\r\n",
  "Привет",
  "日本語の文章。\n一つ目の行。\n",
  "مرحبا بالعالم",
  "สวัสดี ครับ",
  "ok 👩‍👩‍👧 fine",
  "a",
];

async function streamed(bytes, size, options?) {
  const pieces = [];
  for (let at = 0; at < bytes.length; at += size) pieces.push(bytes.subarray(at, at + size));
  return (await Array.fromAsync(decodeTextStream(pieces, options))).join("");
}

describe("decoding", () => {
  it.each(texts)("reads %j in UTF-8 and UTF-16, with and without a mark", (text) => {
    for (const save of savers) expect(decodeText(save(text))).toBe(text);
  });

  it("gives the same text however a stream is cut", async () => {
    const cases = [
      fc.constantFrom(...texts),
      fc.constantFrom(...savers),
      fc.nat(900),
      fc.integer({ min: 1, max: 5000 }),
    ];
    const property = fc.asyncProperty(...cases, async (text, save, times, size) => {
      expect(await streamed(save(text.repeat(times)), size)).toBe(text.repeat(times));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("reads a code page that it is told, unless a mark says otherwise", () => {
    expect(decodeText(Uint8Array.of(0x93, 0x80, 0xe9, 0x94), { encoding: "windows-1252" })).toBe("“€é”");
    expect(decodeText(Uint8Array.of(0x93, 0xfa).buffer, { encoding: "shift_jis" })).toBe("日");
    expect(decodeText(Buffer.from("\uFEFFé"), { encoding: "windows-1252" })).toBe("é");
  });

  it("does not guess a code page, and shows the line in the likely ones", async () => {
    const bytes = Buffer.from(`${"plain\n".repeat(2000)}café au lait\n`, "latin1");
    const message = /TEXT_ENCODING_UNKNOWN: a.csv .* line 2001 reads "café au lait" in windows-1252.*"cafй au lait"/;
    expect(() => decodeText(bytes, { name: "a.csv" })).toThrow(message);
    await expect(streamed(bytes, 5000, { name: "a.csv" })).rejects.toThrow(message);
  });

  it("keeps a stray NUL in UTF-8", () => {
    expect(decodeText(Buffer.from("one \0two and three"))).toBe("one \0two and three");
  });

  it("names what it cannot read", () => {
    expect(() => decodeText(Buffer.from("PK\x03\x04..."))).toThrow(/TEXT_BINARY.*xlsx/);
    expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0))).toThrow(/UTF-32/);
    expect(() => decodeText(little("\uFEFFcut").subarray(0, 7))).toThrow(/not valid utf-16le/);
    expect(() => decodeText(Buffer.from("a"), { encoding: "ansi" })).toThrow(/OPTION_INVALID.*"ansi"/);
  });
});

describe("a CSV's layout", () => {
  it.each([
    ["a,b\n1,2", ",", 1],
    ["name;price\ntea;1,5\nmilk;2,5", ";", 1],
    ['a\tb\n"x,\ny,z"\t2', "\t", 1],
    ["sep=;\r\na;b,c\r\n1;2,3", ";", 2],
    ["Prices\n\na,b\n1,2", ",", 3],
    ["Prices;;\r;;\ra;b;c\r1;2;3", ";", 3],
    ["Prices, third quarter\na,b,c\n1,2,3\n4,5,6", ",", 2],
    ["Prices, third quarter\na;b\n1;2\n4;5", ";", 2],
    [",a\n0,x\n1,y", ",", 1],
    ["a,b,c\n1,2\n3,4\n5,6", ",", 1],
    ["a,b\nx,y,\nz,w,", ",", 1],
    ["question\nwhy; how\nwho\nwhen\nwhere", ",", 1],
    ["", ",", 1],
  ])("of %j has the separator %j and its header on line %i", (text, delimiter, headerLine) => {
    expect(findCsvLayout(text)).toMatchObject({ delimiter, headerLine });
  });

  it("gives the titles, and where the header starts", () => {
    expect(findCsvLayout('"Tea, ""green""",\na,b\n1,2')).toMatchObject({
      titles: [['Tea, "green"']],
      headerOffset: 18,
    });
  });

  it("finds the header by the columns that are expected", () => {
    expect(findCsvLayout("Cases, May\nINPUT,Expected\nx,y", { columns: ["input"] }).headerLine).toBe(2);
    expect(findCsvLayout("My cases\nInput\nx\ny", { columns: ["input"] }).headerLine).toBe(2);
  });

  it("asks when two separators fit equally well", () => {
    expect(() => findCsvLayout("a,b;c\n1,2;3")).toThrow(/CSV_DELIMITER_AMBIGUOUS.*"," and ";"/);
    expect(findCsvLayout("a,b;c\n1,2;3", { delimiter: ";" }).delimiter).toBe(";");
  });
});
