import { capture, captureValue } from "./capture.ts";
import { inSpan } from "./in-span.ts";
import { type AnyMessage, writeMessages } from "./write-messages.ts";

export function inRetrievalSpan(query: string | AnyMessage[], retrieve: () => Promise<string>): Promise<string> {
  return inSpan({ name: "retrieval", attributes: { "gen_ai.operation.name": "retrieval" } }, async () => {
    if (typeof query === "string") capture("gen_ai.retrieval.query.text", (json) => json.plain(query));
    else capture("gen_ai.input.messages", (json) => writeMessages(json, query));
    const found = await retrieve();
    captureValue("keelson.output", found);
    return found;
  });
}
