import fc from "fast-check";

const WORDS = [
  ...[
    "the",
    "Agent",
    "memory",
    "café",
    "e\u0301te\u0301",
    "Straße",
    "Привет",
    "мир",
    "κόσμος",
    "مرحبا",
    "שלום",
    "नमस्ते",
  ],
  ...[
    "日本語の文章",
    "中文没有空格。",
    "한국어",
    "สวัสดีครับ",
    "👩‍👩‍👧‍👦",
    "🇩🇪🇫🇷",
    "𝒳𠮷",
    "12345",
    "3.14",
    "<|endoftext|>",
    "Dr.",
  ],
];
const GAPS = [
  " ",
  " ",
  " ",
  "",
  ". ",
  "? ",
  "。",
  "\n",
  "\n\n",
  "\r\n",
  "\r\n\r\n",
  "\r",
  "\t",
  "\u00a0",
  "\u2028",
  "\n    ",
];
const MARKUP = [
  ...[
    "\n# ",
    "\n### ",
    "\n```js\n",
    "\n```\n",
    "\n- ",
    "\n> ",
    "\n| a | b |\n|---|---|\n",
    " | ",
    "\n---\n",
    "{",
    "}",
    '"',
    ",",
  ],
  ...[
    "\\section{",
    "\\begin{x}",
    "\\end{x}",
    "$$",
    "\\item ",
    "%",
    "\\",
    "<p>",
    "</p>",
    "<",
    "&",
    "\0",
    "\uFEFF",
    "\ud83d",
    "\udc00",
  ],
];

const word = fc.constantFrom(...WORDS);
const run = fc
  .tuple(fc.constantFrom("a", " ", "\n", "語", "😀", "\u0301", "=", "7"), fc.nat(300))
  .map(([c, n]) => c.repeat(n));
const joined = (...parts: fc.Arbitrary<string>[]) =>
  fc.array(fc.oneof(...parts), { maxLength: 60, size: "max" }).map((list) => list.join(""));

/** Many scripts, every kind of line end, broken markup, long runs and halves of surrogate pairs. */
export const oddText = joined(
  word,
  word,
  word,
  fc.constantFrom(...GAPS),
  fc.constantFrom(...GAPS),
  fc.constantFrom(...MARKUP),
  run,
  fc.string({ unit: "binary", maxLength: 5 }),
);

/** Text that is never blank, for a cell, a value or a paragraph. */
export const phrase = fc
  .array(fc.tuple(word, fc.constantFrom(" ", "", ". ", ", ", "; ", '"', "\n", " & ")), { minLength: 1, maxLength: 12 })
  .map((parts) => parts.flat().join("").trim());
