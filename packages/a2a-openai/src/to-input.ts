import { type A2AMessage, type A2APart, partAsText } from "@keelson/a2a-server";
import type { AgentInputItem, UserMessageItem } from "@openai/agents";

type Content = Exclude<UserMessageItem["content"], string>[number];

function toContent(part: A2APart): Content {
  const text = partAsText(part);
  if (text !== undefined) return { type: "input_text", text };
  const { raw, url, mediaType = "application/octet-stream", filename } = part;
  const inline = `data:${mediaType};base64,${raw}`;
  if (mediaType.startsWith("image/")) return { type: "input_image", image: url ?? inline };
  return url
    ? { type: "input_file", file: url.startsWith("data:") ? url : { url } }
    : { type: "input_file", file: inline, filename: filename ?? "file" };
}

/** The agent's own earlier messages count with their text. Its tool calls were only reports, so they are left out. */
export function toInput(messages: A2AMessage[]): AgentInputItem[] {
  return messages.flatMap(({ role, parts }, index): AgentInputItem[] => {
    if (role === "ROLE_USER") return [{ role: "user", content: parts.map(toContent) }];
    const textOf = (given: A2APart[] = []) => given.flatMap(({ text }) => text ?? []).join("\n");
    const text = textOf(parts);
    const before = messages[index - 1];
    // A turn's last message is shown while it works and again as its outcome.
    if (text === "" || (before?.role === role && textOf(before.parts) === text)) return [];
    return [{ role: "assistant", status: "completed", content: [{ type: "output_text", text }] }];
  });
}
