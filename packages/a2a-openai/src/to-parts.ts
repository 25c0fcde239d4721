import type { A2APart } from "@keelson/a2a-server";
import { toJsonValue } from "@keelson/core/adapter";
import type { AssistantMessageItem, RunItem } from "@openai/agents";

function toFile(source: string, mediaType: string): A2APart {
  const inline = /^data:([^;,]+)[^,]*;base64,/.exec(source);
  if (inline) return { raw: source.slice(inline[0].length), mediaType: inline[1] };
  return /^https?:/.test(source) ? { url: source, mediaType } : { raw: source, mediaType };
}

function fromContent(content: AssistantMessageItem["content"][number]): A2APart[] {
  switch (content.type) {
    case "output_text":
      return [{ text: content.text }];
    case "refusal":
      return [{ text: content.refusal, metadata: { type: "refusal" } }];
    case "image":
      return [toFile(content.image, "image/png")];
    case "audio": {
      const { audio, format, transcript } = content;
      const sound =
        typeof audio === "string" ? toFile(audio, `audio/${format ?? "wav"}`) : { data: { audioId: audio.id } };
      return [sound, ...(transcript ? [{ text: transcript }] : [])];
    }
  }
}

export function parseArguments(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "{}");
  } catch {
    return text;
  }
}

/** What a client is shown for one item of a run: a message, a tool call or a tool's result. */
export function toParts(item: RunItem): A2APart[] {
  if (item.type === "message_output_item") return item.rawItem.content.flatMap(fromContent);
  if (item.type !== "tool_call_item" && item.type !== "tool_call_output_item") return [];
  const raw = item.rawItem;
  const call = {
    toolCallId: "callId" in raw ? raw.callId : raw.id,
    toolName: "name" in raw ? raw.name : raw.type.replace(/_call.*/, ""),
  };
  if (item.type === "tool_call_output_item")
    return [{ data: toJsonValue({ ...call, output: item.output }), metadata: { type: "tool-result" } }];
  const input = "action" in raw ? raw.action : parseArguments("arguments" in raw ? raw.arguments : undefined);
  const output = "output" in raw ? raw.output : undefined;
  return [{ data: toJsonValue({ ...call, input, output }), metadata: { type: "tool-call" } }];
}
