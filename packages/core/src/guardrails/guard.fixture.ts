import { guardStream } from "./guard-stream.ts";

export const scope = { operation: "workflow", context: { operationId: "op", context: new Map() } };

/** Streams one block through the guardrails, and returns the text that came out after each chunk and at the end. */
export async function streamThrough(guardrails, chunks) {
  const guard = guardStream(guardrails, scope);
  await guard({ type: "text-start", id: "t" });
  const shown = [];
  for (const part of [...chunks.map((text) => ({ type: "text-delta", id: "t", text })), { type: "text-end", id: "t" }])
    shown.push((await guard(part)).map((out) => out.text ?? "").join(""));
  return shown;
}
