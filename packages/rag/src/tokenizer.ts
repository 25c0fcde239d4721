import { loadLibrary } from "./load-library.ts";

export interface Tokenizer {
  countTokens(text: string): number;
  /** Accepted, and never called: chunkers cut the text itself, so that no character is broken. */
  tokenize?(text: string): unknown;
}

/** With no special token allowed and none refused, `<|endoftext|>` counts as the text that it is. */
const AS_TEXT = { disallowedSpecial: new Set<string>() };

let count: ((text: string, options: typeof AS_TEXT) => number) | undefined;

/** The default tokenizer, OpenAI's `cl100k_base`. Its vocabulary loads on first use. */
export const cl100kTokenizer: Tokenizer = {
  countTokens(text) {
    count ??= loadLibrary("gpt-tokenizer/encoding/cl100k_base").countTokens;
    return count(text, AS_TEXT);
  },
};
