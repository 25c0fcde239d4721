import type { TextStreamPart, ToolSet } from "ai";
import type { AnswerPart } from "../model/provider-types.ts";
import type { Turn } from "./turn.ts";

export type BlockPart = Extract<
  TextStreamPart<ToolSet>,
  { type: `${"text" | "reasoning"}-${"start" | "delta" | "end"}` }
>;
type Block = Extract<AnswerPart, { type: "text" | "reasoning" }> & { id: string };

/** Shows text and reasoning deltas, and joins them into their blocks, which may interleave. */
export class TextBlocks {
  readonly #turn: Turn;
  readonly #onBlock: (block: Block) => void;
  readonly #open = { text: new Map<string, Block>(), reasoning: new Map<string, Block>() };

  constructor(turn: Turn, onBlock: (block: Block) => void) {
    this.#turn = turn;
    this.#onBlock = onBlock;
  }

  add(part: BlockPart): void {
    const type = part.type[0] === "t" ? "text" : "reasoning";
    const isDelta = "text" in part;
    let block = this.#open[type].get(part.id);
    if (!block) {
      block = this.#start(type, part.id);
      if (!part.type.endsWith("start")) this.#turn.emit({ type: `${type}-start`, id: block.id });
    }
    if (part.providerMetadata) block.providerMetadata = part.providerMetadata;
    if (isDelta) {
      if (type === "text" && part.text === "" && !part.providerMetadata) return;
      block.text += part.text;
    } else if (part.type.endsWith("end")) {
      if ("citations" in part && part.citations) Object.assign(block, { citations: part.citations });
      this.#open[type].delete(part.id);
    }
    this.#turn.emit(block.id === part.id ? part : { ...part, id: block.id });
  }

  addWhole({ type, text, ...rest }: Omit<Block, "id">, id: string): void {
    this.add({ type: `${type}-start`, id });
    this.add({ type: `${type}-delta`, id, text });
    this.add({ ...rest, type: `${type}-end`, id });
  }

  missingEnds(): BlockPart[] {
    return (["reasoning", "text"] as const).flatMap((type) =>
      [...this.#open[type].keys()].map((id) => ({ type: `${type}-end` as const, id })),
    );
  }

  #start(type: Block["type"], providerId: string): Block {
    const { blockIds } = this.#turn;
    const id = blockIds.has(`${type}:${providerId}`) ? crypto.randomUUID() : providerId;
    blockIds.add(`${type}:${id}`);
    const block: Block = { type, id, text: "" };
    this.#open[type].set(providerId, block);
    this.#onBlock(block);
    return block;
  }
}
