import { createRequire } from "node:module";

interface Libraries {
  "csv-parse/sync": typeof import("csv-parse/sync");
  "gpt-tokenizer/encoding/cl100k_base": typeof import("gpt-tokenizer/encoding/cl100k_base");
  htmlparser2: typeof import("htmlparser2");
  "jsonc-parser": typeof import("jsonc-parser");
  "markdown-it": typeof import("markdown-it").default;
}

/** Loads a library when it is first needed, so nobody waits for a parser that they do not use. `chunk` cannot await. */
export function loadLibrary<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return createRequire(import.meta.url)(name);
}
