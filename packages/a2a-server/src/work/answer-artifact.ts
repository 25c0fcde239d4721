import { toJsonValue } from "@keelson/core/adapter";
import type { WirePart } from "../protocol/wire.ts";
import type { Turn } from "./work.ts";

export function toPart(value: unknown): WirePart {
  if (typeof value === "string") return { text: value };
  const data = toJsonValue(value) ?? null;
  // The SDK's codec drops a data part that holds null.
  return data === null ? { text: "null", mediaType: "application/json" } : { data, mediaType: "application/json" };
}

/** A turn's answer. Its id follows from the turn, so a turn that runs again replaces what it had streamed. */
export class AnswerArtifact {
  /** All that has been streamed. */
  text = "";
  readonly #turn: Turn;
  readonly #artifactId: string;
  #separator = "";

  constructor(turn: Turn) {
    this.#turn = turn;
    this.#artifactId = `answer-${turn.number}`;
  }

  stream(delta: string): void {
    if (delta === "") return;
    const text = this.#separator + delta;
    this.#report([{ text }], { append: this.text !== "" });
    this.text += text;
    this.#separator = "";
  }

  /** Keeps the text of two model calls from running together. */
  breakParagraph(): void {
    if (this.text !== "") this.#separator = "\n\n";
  }

  /** Closes the artifact. An answer that is not the end of what was streamed, such as a guardrail's, replaces it. */
  finish(answer: unknown = ""): void {
    if (typeof answer !== "string" || !this.text.endsWith(answer)) this.#report([toPart(answer)], { lastChunk: true });
    else if (this.text !== "") this.#report([{ text: "" }], { append: true, lastChunk: true });
  }

  withdraw(): void {
    if (this.text !== "") this.#report([{ text: "" }], { lastChunk: true });
  }

  #report(parts: WirePart[], flags: { append?: boolean; lastChunk?: boolean }): void {
    const artifact = { artifactId: this.#artifactId, ...(!flags.append && { name: "answer" }), parts };
    this.#turn.report({ type: "artifact", artifact, ...flags }, true);
  }
}
