import type { ContentPart, TextStreamPart, ToolSet } from "ai";
import { abortable } from "../async/abortable.ts";
import type { PartReceiver } from "../model/call-provider.ts";
import type { AnswerPart, ModelAnswer, ProviderPart } from "../model/provider-types.ts";
import type { StepPlan } from "./plan-step.ts";
import { notifyToolInput, readWholePart, toSourcePart } from "./read-whole-part.ts";
import { type BlockPart, TextBlocks } from "./text-blocks.ts";
import type { Turn } from "./turn.ts";

type Part = TextStreamPart<ToolSet>;

/** Turns one answer's provider parts into stream parts and the step's content. Every kind of call goes through it. */
export class StepReader implements PartReceiver {
  readonly content: ContentPart<ToolSet>[] = [];
  /** Filters text before it is shown or kept. */
  guard?: (part: Part) => Promise<Part[]>;
  begun = false;
  firstOutputAt?: number;
  readonly #turn: Turn;
  readonly #plan: StepPlan;
  readonly #blocks: TextBlocks;
  readonly #toolInputs = new Map<string, string>();
  #kept: AnswerPart[] = [];

  constructor(turn: Turn, plan: StepPlan) {
    this.#turn = turn;
    this.#plan = plan;
    this.#blocks = new TextBlocks(turn, (block) => {
      this.content.push(block);
      this.#kept.push(block);
    });
  }

  async begin(answer: ModelAnswer): Promise<void> {
    const turn = this.#turn;
    this.begun = true;
    this.firstOutputAt = performance.now();
    this.#kept = answer.content;
    if (turn.gate) await abortable(turn.gate, turn.signal);
    turn.emit({ type: "start-step", request: {}, warnings: answer.warnings });
    for (const source of turn.sources.splice(0)) this.#add(toSourcePart(source));
  }

  accept(part: ProviderPart): Promise<void> | undefined {
    switch (part.type) {
      case "text-delta":
      case "reasoning-delta":
        return this.#block({ type: part.type, id: part.id, text: part.delta, providerMetadata: part.providerMetadata });
      case "text-start":
      case "text-end":
      case "reasoning-start":
      case "reasoning-end":
        return this.#block(part);
      case "tool-input-start":
      case "tool-input-delta":
      case "tool-input-end":
        return this.#toolInput(part);
      case "raw":
      case "ping":
        return void this.#turn.emit(part);
      case "stream-start":
      case "response-metadata":
      case "finish":
      case "error":
        return undefined;
      default:
        return this.#whole(part);
    }
  }

  /** Reads an answer that did not arrive as a stream. */
  async readWhole(answer: ModelAnswer): Promise<void> {
    await this.begin({ ...answer, content: [] });
    for (const [index, part] of answer.content.entries()) {
      if (part.type !== "text" && part.type !== "reasoning") await this.#whole(part);
      else this.#blocks.addWhole(part, part.id ?? `${this.#plan.number}-${index}`);
    }
  }

  /** Ends the blocks that the provider left open, which also releases what a guard still holds. */
  async closeBlocks(): Promise<void> {
    for (const end of this.#blocks.missingEnds()) await this.#block(end);
  }

  #block(part: BlockPart): Promise<void> | undefined {
    const guard = this.guard;
    if (!guard || part.type.startsWith("reasoning")) return void this.#blocks.add(part);
    return abortable(guard(part), this.#turn.signal).then((passed) => {
      for (const item of passed) {
        if (item.type === "text-start" || item.type === "text-delta" || item.type === "text-end")
          this.#blocks.add(item);
        else this.#turn.emit(item);
      }
    });
  }

  async #toolInput(part: Extract<ProviderPart, { type: `tool-input-${string}` }>): Promise<void> {
    if (part.type === "tool-input-start") this.#toolInputs.set(part.id, part.toolName);
    const tool = this.#plan.tools.definitions[this.#toolInputs.get(part.id) ?? ""];
    if (part.type !== "tool-input-start") this.#turn.emit(part);
    else {
      const metadata = tool?.metadata ? { toolMetadata: tool.metadata } : undefined;
      this.#turn.emit({ ...part, dynamic: part.dynamic ?? tool?.type === "dynamic", title: tool?.title, ...metadata });
    }
    await notifyToolInput(this.#turn, this.#plan, tool, part);
  }

  async #whole(part: Exclude<AnswerPart, { type: "text" | "reasoning" }>): Promise<void> {
    this.#kept.push(part);
    for (const read of await readWholePart(this.#turn, this.#plan, part, this.content)) this.#add(read);
  }

  #add(part: ContentPart<ToolSet> & Part): void {
    this.content.push(part);
    this.#turn.emit(part);
  }
}
