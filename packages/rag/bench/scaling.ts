// Times every chunker on a small and a ten times larger input of each shape. Linear time gives a ratio near 10.
// Usage: node bench/scaling.ts [pattern for "Chunker/shape"] [size of the small input, default 1000000]
import * as rag from "../src/index.ts";

const [pattern = "", small = "1000000"] = process.argv.slice(2);

let seed = 1;
function pick(choices: string[]): string {
  seed = (seed * 48271) % 2147483647;
  return choices[seed % choices.length] as string;
}

const WORDS = "the of agent memory stream durable server token answer between café 2026".split(" ");
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const KANJI = [..."日本語文章東京大学生時間会社電車天気のはをに"];
const word = () => pick(WORDS);
const sentence = () => `The ${Array.from({ length: 9 }, word).join(" ")}.`;

type Shape = (size: number) => string;
const repeat =
  (part: () => string, before = "", after = ""): Shape =>
  (size) => {
    const parts = [before];
    for (let length = 0; length < size; length += parts.at(-1)?.length ?? 0) parts.push(part());
    return parts.join("") + after;
  };

const everyChunker: Record<string, Shape> = {
  prose: repeat(() => sentence() + pick([" ", " ", " ", "\n\n"])),
  "one line": repeat(() => `${word()} `),
  "no spaces": repeat(() => pick(LETTERS)),
};

const oneChunker: Record<string, Record<string, Shape>> = {
  Token: { kanji: repeat(() => pick(KANJI)), spaces: repeat(() => " ", "a", "b") },
  Recursive: {
    "one letter": repeat(() => "a"),
    "combining marks": repeat(() => "\u0301"),
    spaces: repeat(() => " ", "a", "b"),
    "blank lines": repeat(() => "\n", "a", "b"),
    "short lines": repeat(() => "a\n"),
    "full stops": repeat(() => ". "),
  },
  Markdown: {
    sections: repeat(() => `## ${word()}\n\n${sentence()}\n\n- ${word()}\n\n\`\`\`js\n${word()}\n\`\`\`\n`),
    list: repeat(() => `- ${word()}\n`),
    brackets: repeat(() => "[a\n"),
    "lazy quote": repeat(() => `> ${word()}\n${word()}\n`),
    "broken quotes": repeat(() => `> # ${word()}\n${word()}\n`),
    "endless heading": repeat(() => "*a [", "# "),
    "wide table": repeat(() => `${"|a".repeat(200)}\n${"|-".repeat(200)}\n${"b\n".repeat(200)}\n`),
    "open tags": repeat(() => "a=b ", "<a "),
  },
  Html: {
    page: repeat(() => `<h2>${word()}</h2><p>${sentence()} <b>${word()}</b> &amp;</p>`),
    "stray end tags": repeat(() => "</b>x ", "<div>".repeat(500)),
    attributes: repeat(() => `a${seed++}=b `, "<p ", ">x"),
    "endless heading": repeat(() => `${word()} &amp; `, "<h1>"),
  },
  Json: {
    records: repeat(() => `{"id":${seed},"text":"${sentence()}"},`, "[", "0]"),
    lines: repeat(() => `{"id":${seed},"text":"${sentence()}"}\n`),
    string: repeat(() => `${word()}\\n`, '["', '"]'),
  },
  Table: {
    csv: repeat(() => `${seed};"${sentence()}";${word()}\n`, "id;text;tag\n"),
    ragged: repeat(() => `${seed};${word()}${pick(["", ";a;b"])}\n`, "id;text;tag\n"),
    "one row": repeat(() => `"${word()}",`),
    quotes: repeat(() => '""', 'a,b\n"', '",1'),
    markdown: repeat(() => `| ${seed} | ${sentence()} |\n`, "| id | text |\n|---|---|\n"),
  },
  Latex: {
    paper: repeat(() => `\\section{${word()}}\n${sentence()}\n\n\\begin{equation}x\\end{equation}\n`),
    "open titles": repeat(() => "\\section{"),
  },
  Code: { functions: repeat(() => `function ${word()}() {\n  if (a) {\n    return "${sentence()}";\n  }\n}\n\n`) },
};

const options = {
  embedder: { embed: (texts: string[]) => texts.map((text) => [1, text.length % 2]) },
  detector: (text: string) => [text.length >> 1],
};

for (const [exported, Chunker] of Object.entries(rag)) {
  const name = exported.replace(/Chunker$/, "");
  if (name === exported) continue;
  const chunker = new (Chunker as new () => rag.Chunker<typeof options & rag.ChunkOptions>)();
  for (const [shape, make] of Object.entries({ ...everyChunker, ...oneChunker[name] })) {
    if (!new RegExp(pattern).test(`${name}/${shape}`)) continue;
    const times: number[] = [];
    for (const size of [Number(small) / 10, Number(small), Number(small) * 10]) {
      const text = make(size);
      const before = process.cpuUsage();
      await chunker.chunk(text, options);
      const { user, system } = process.cpuUsage(before);
      times.push(Math.round((user + system) / 1000));
    }
    const [, one = 0, ten = 0] = times;
    console.log(
      `${name}/${shape}`.padEnd(30),
      `${one} ms`.padStart(9),
      `${ten} ms`.padStart(9),
      ` x${(ten / one).toFixed(1)}`,
    );
  }
}
