import type { TextStreamPart, ToolSet } from "ai";
import { KeelsonError } from "../errors/keelson-error.ts";
import { type IdentifiedOutputGuardrail, identifyOutputGuardrail } from "./check-output.ts";
import type { GuardScope } from "./guard-scope.ts";
import type { OutputGuardrail } from "./guardrail.ts";
import { judge } from "./judge.ts";

type Part = TextStreamPart<ToolSet>;
type TextPart = Extract<Part, { type: "text-start" | "text-delta" | "text-end" }>;
type Delta = Extract<Part, { type: "text-delta" }>;

/** One guardrail's place in the chain. `original` is the block's text so far, as the model wrote it. */
type Stage = (part: TextPart, original: string) => Promise<TextPart[]>;

function judgeBlock(guardrail: IdentifiedOutputGuardrail, scope: GuardScope, text: string, original: string) {
  const args = { ...scope, output: text, outputText: text, originalOutput: original, originalOutputText: original };
  return judge("output", guardrail, () => (guardrail.handler ? guardrail.handler(args) : { pass: true }));
}

/** Keeps each block back until it is whole and the handler has passed it. */
function holdingStage(guardrail: IdentifiedOutputGuardrail, scope: GuardScope): Stage {
  const held = new Map<string, Delta>();
  return async (part, original) => {
    if (part.type === "text-start") return [part];
    const before = held.get(part.id) ?? { type: "text-delta", id: part.id, text: "" };
    if (part.type === "text-delta") {
      const providerMetadata = part.providerMetadata ?? before.providerMetadata;
      held.set(part.id, { ...part, ...(providerMetadata && { providerMetadata }), text: before.text + part.text });
      return [];
    }
    held.delete(part.id);
    const text = (await judgeBlock(guardrail, scope, before.text, original)) ?? before.text;
    if (typeof text === "string") return [{ ...before, text }, part];
    throw new KeelsonError("GUARDRAIL_RESULT_INVALID", `Guardrail "${guardrail.id}" must replace text with a string.`);
  };
}

/** Shows what the stream handler returns. Starts and ends always pass, so that a handler cannot break the framing. */
function liveStage(guardrail: IdentifiedOutputGuardrail, scope: GuardScope): Stage {
  const streamParts: Part[] = [];
  const state = {};
  const shown = new Map<string, string>();
  let refusal: { message?: string } | undefined;
  const abort = (message?: string): never => {
    refusal = { message };
    throw new Error("The guardrail blocked the stream.");
  };
  const filter = async (part: TextPart) => {
    try {
      const result = await guardrail.streamHandler?.({ ...scope, part, streamParts, state, abort });
      const parts = result === undefined ? [part] : [result ?? []].flat();
      if (parts.every((out) => typeof out?.type === "string")) return parts;
      const message = `The streamHandler of guardrail "${guardrail.id}" must return parts, such as { ...part, text }.`;
      throw new KeelsonError("GUARDRAIL_RESULT_INVALID", message);
    } finally {
      // Here, and not in a catch, so that a handler which swallows the throw from `abort` still blocks.
      if (refusal) await judge("output", guardrail, () => ({ pass: false, ...refusal }));
    }
  };
  return async (part, original) => {
    streamParts.push(part);
    const deltas = (await filter(part)).flatMap((out) => (out.type === "text-delta" ? { ...out, id: part.id } : []));
    const text = deltas.reduce((sum, delta) => sum + delta.text, shown.get(part.id) ?? "");
    if (part.type !== "text-end") {
      shown.set(part.id, text);
      return part.type === "text-start" ? [part, ...deltas] : deltas;
    }
    shown.delete(part.id);
    await judgeBlock(guardrail, scope, text, original);
    return [...deltas, part];
  };
}

/**
 * The filter for one model call's stream: give it each part in turn, and show and store only what it returns. It
 * rejects with `GUARDRAIL_OUTPUT_BLOCKED`. Parts other than text pass as they are.
 */
export function guardStream(
  guardrails: readonly OutputGuardrail[],
  scope: GuardScope,
): (part: Part) => Promise<Part[]> {
  const stages = guardrails
    .map(identifyOutputGuardrail)
    .map((guardrail) => (guardrail.streamHandler ? liveStage : holdingStage)(guardrail, scope));
  const originals = new Map<string, string>();
  return async (part) => {
    if (part.type !== "text-start" && part.type !== "text-delta" && part.type !== "text-end") return [part];
    const original = (originals.get(part.id) ?? "") + (part.type === "text-delta" ? part.text : "");
    if (part.type === "text-end") originals.delete(part.id);
    else originals.set(part.id, original);
    let parts = [part];
    for (const stage of stages) {
      const next: TextPart[] = [];
      for (const each of parts) next.push(...(await stage(each, original)));
      parts = next.filter((out) => out.type !== "text-delta" || out.text !== "" || out.providerMetadata);
    }
    return parts;
  };
}
