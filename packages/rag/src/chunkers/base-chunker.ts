import { checkInteger, KeelsonError } from "@keelson/core/text";
import type { ChunkInput, ChunkOptions } from "../chunk.ts";
import { readText } from "../read-text.ts";
import { cl100kTokenizer, type Tokenizer } from "../tokenizer.ts";
import { Chunking } from "./chunking.ts";

export abstract class BaseChunker {
  readonly #tokenizer: Tokenizer;

  constructor(tokenizer: Tokenizer = cl100kTokenizer) {
    this.#tokenizer = tokenizer;
  }

  /** @internal */
  protected begin(name: string, input: ChunkInput, options: ChunkOptions, defaultMaxTokens = 300): Chunking {
    const { maxTokens = defaultMaxTokens, tokenizer = this.#tokenizer, label = name } = options;
    checkInteger("maxTokens", maxTokens, 1);
    if (typeof tokenizer?.countTokens !== "function") {
      const message = "A tokenizer needs a countTokens(text) method. Other options go to chunk(input, options).";
      throw new KeelsonError("OPTION_INVALID", message);
    }
    return new Chunking(readText(input, options), name, { ...options, maxTokens, tokenizer, label });
  }
}
