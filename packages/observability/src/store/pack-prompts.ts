import type { SpanRecord } from "../spans/span-record.ts";

// Each model call of a turn is sent all that the one before it was, and more. Storing only the more keeps a trace's
// size linear in its steps.

const PROMPT = "gen_ai.input.messages";

/** With `continues`, its prompt lacks the start that it shares with that of the model call before it in the list. */
export type PackedSpan = SpanRecord & { continues?: true };

function promptOf({ attributes }: SpanRecord): string | undefined {
  const prompt = attributes["gen_ai.operation.name"] === "chat" ? attributes[PROMPT] : undefined;
  return typeof prompt === "string" ? prompt : undefined;
}

/** A prompt is a JSON array, so the next one starts with all of it but the closing bracket. */
const stemOf = (prompt: string) => prompt.slice(0, -1);

export function packPrompts(spans: SpanRecord[]): PackedSpan[] {
  let stem = "";
  return spans.map((span) => {
    const prompt = promptOf(span);
    if (prompt === undefined) return span;
    const rest = stem && prompt.slice(0, stem.length) === stem ? prompt.slice(stem.length) : undefined;
    stem = stemOf(prompt);
    return rest === undefined ? span : { ...span, attributes: { ...span.attributes, [PROMPT]: rest }, continues: true };
  });
}

export function unpackPrompts(packed: PackedSpan[]): SpanRecord[] {
  let stem = "";
  return packed.map(({ continues, ...span }) => {
    const stored = promptOf(span);
    if (stored === undefined) return span;
    const prompt = continues ? stem + stored : stored;
    stem = stemOf(prompt);
    return { ...span, attributes: { ...span.attributes, [PROMPT]: prompt } };
  });
}
