import { type BoundedJson, quote } from "./bounded-json.ts";

// Messages in the shape that OpenTelemetry's conventions give to `gen_ai.input.messages` and its relatives.

/** The fields that are read from the parts of provider, model and UI messages. */
interface AnyPart {
  type: string;
  text?: string;
  toolCallId?: string;
  toolName?: string;
  input?: unknown;
  output?: unknown;
  result?: unknown;
  mediaType?: string;
}

export interface AnyMessage {
  role: string;
  content?: string | readonly AnyPart[];
  parts?: readonly AnyPart[];
}

/** A provider gives a call's input as JSON text, whose secrets show only once it is parsed. */
function argumentsOf(input: unknown): unknown {
  try {
    return typeof input === "string" ? JSON.parse(input) : input;
  } catch {
    return input;
  }
}

function writePart(json: BoundedJson, part: AnyPart): string {
  switch (part.type) {
    case "text":
    case "reasoning":
      return `{"type":"${part.type}","content":${json.write(part.text)}}`;
    case "tool-call":
      return `{"type":"tool_call","id":${json.write(part.toolCallId)},"name":${json.write(part.toolName)},"arguments":${json.write(argumentsOf(part.input))}}`;
    case "tool-result": {
      const response = Object(part.output).value ?? part.output ?? part.result;
      return `{"type":"tool_call_response","id":${json.write(part.toolCallId)},"response":${json.write(response)}}`;
    }
    default:
      // A file's bytes and address stay out: the one is large, and the other is often signed.
      return json.write({ type: part.type, mime_type: part.mediaType });
  }
}

export function writeParts(json: BoundedJson, content: string | readonly AnyPart[] = []): string {
  let text = "";
  for (const part of typeof content === "string" ? [{ type: "text", text: content }] : content) {
    if (!json.admits(part.toolCallId ? 55 : 30)) break;
    text += `${text && ","}${writePart(json, part)}`;
  }
  return `[${text}]`;
}

/** Where not all fit, the newest are kept. */
export function writeMessages(json: BoundedJson, messages: readonly AnyMessage[]): string {
  const written: string[] = [];
  for (let index = messages.length - 1; index >= 0 && json.admits(30); index--) {
    const { role, content, parts } = messages[index] as AnyMessage;
    written.push(`{"role":${quote(role)},"parts":${writeParts(json, content ?? parts)}}`);
  }
  // Joining makes one flat string. Appending would keep hundreds of pieces alive for as long as the span is queued.
  return `[${written.reverse().join(",")}]`;
}

export function writeAnswer(json: BoundedJson, content: string | readonly AnyPart[], finishReason: string): string {
  return `[{"role":"assistant","parts":${writeParts(json, content)},"finish_reason":${quote(finishReason)}}]`;
}
