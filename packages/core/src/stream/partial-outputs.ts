import { Output } from "ai";
import { readLog } from "./part-log.ts";
import type { StreamSource } from "./start-stream.ts";

/** Up to this length, the text is parsed after every delta. */
const SHORT_TEXT = 4096;

/** The output as far as it is written. Long text is parsed each time it has grown by a 32nd, which keeps the cost linear. */
export async function* partialOutputs({ log, output = Output.text() }: StreamSource): AsyncGenerator<unknown> {
  let text = "";
  let parsedLength = 0;
  let previous: string | undefined;
  for await (const part of readLog(log, (part) => (part.subAgentId === undefined ? part : undefined))) {
    if (part.type === "error") throw part.error;
    if (part.type === "start-step") [text, parsedLength] = ["", 0];
    if (part.type === "text-delta") text += part.text;
    const due = text.length < SHORT_TEXT || text.length > parsedLength * (33 / 32) || part.type === "text-end";
    if (text.length === parsedLength || !due) continue;
    parsedLength = text.length;
    const parsed = await output.parsePartialOutput({ text });
    const json = JSON.stringify(parsed?.partial);
    if (parsed && json !== previous) yield parsed.partial;
    previous = json ?? previous;
  }
}

/** For `Output.array`: each element once it is complete. */
export async function* elementsOf(partials: AsyncIterable<unknown>): AsyncGenerator<unknown> {
  let count = 0;
  for await (const partial of partials) while (Array.isArray(partial) && count < partial.length) yield partial[count++];
}
