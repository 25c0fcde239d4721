import { type ParsedTokenInfo, TokenParser, TokenType } from "@streamparser/json";

const MAX_DEPTH = 100;
const LIST_KEYS = /^(items|data)$/i;

const opens = ({ token }: ParsedTokenInfo) => token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET;
const closes = ({ token }: ParsedTokenInfo) => token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET;

/**
 * Cuts a stream of JSON tokens into items, holding one at a time. The items are the top-level values of JSON Lines,
 * and in JSON the elements of the top-level array, or of the array under `items` or `data`.
 */
export class JsonSplitter {
  /** Whether the place of the items has been found. */
  foundList = false;
  /** Whether an item has begun and not ended. */
  inItem = false;
  readonly #item = new TokenParser({ paths: ["$"], separator: "" });
  /** Checks the syntax around the items, and is given `null` in place of each. */
  #frame?: TokenParser;
  readonly #lines: boolean;
  #depth = 0;
  #listDepth: number | undefined;
  #key: unknown;

  constructor(lines: boolean, onItem: (value: unknown) => void) {
    this.#lines = lines;
    this.#item.onValue = ({ value }) => {
      this.inItem = false;
      onItem(value);
    };
  }

  get complete(): boolean {
    return this.#depth === 0;
  }

  write(info: ParsedTokenInfo): void {
    this.#frame ??= this.#begin(this.#lines && info.token !== TokenType.LEFT_BRACKET);
    const isPunctuation = closes(info) || info.token === TokenType.COMMA || info.token === TokenType.COLON;
    if (!this.inItem && this.#depth === this.#listDepth && !isPunctuation) {
      this.#frame.write({ token: TokenType.NULL, value: null });
      this.inItem = true;
    }
    if (this.inItem) this.#item.write(info);
    else this.#writeFrame(this.#frame, info);
    this.#depth += Number(opens(info)) - Number(closes(info));
    if (this.#depth > MAX_DEPTH) throw new RangeError(`the JSON is nested deeper than ${MAX_DEPTH} levels.`);
  }

  #begin(lines: boolean): TokenParser {
    this.foundList = lines;
    this.#listDepth = lines ? 0 : undefined;
    const frame = new TokenParser({ paths: [], keepStack: false, separator: lines ? "" : undefined });
    frame.onValue = () => {};
    return frame;
  }

  #writeFrame(frame: TokenParser, info: ParsedTokenInfo): void {
    if (frame.isEnded)
      throw new RangeError("more follows the first JSON value. For one object a line, name the file .jsonl.");
    frame.write(info);
    if (this.#depth === 1 && info.token === TokenType.STRING) this.#key = info.value;
    if (closes(info) && this.#depth === this.#listDepth) this.#listDepth = undefined;
    if (info.token !== TokenType.LEFT_BRACKET) return;
    if (this.#depth > 1 || (this.#depth === 1 && !LIST_KEYS.test(String(this.#key)))) return;
    if (this.foundList) throw new RangeError('both "items" and "data" hold a list. Keep one.');
    this.foundList = true;
    this.#listDepth = this.#depth + 1;
  }
}
