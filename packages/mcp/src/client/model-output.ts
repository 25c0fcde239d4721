import type { Tool } from "@keelson/core";
import { toJsonText } from "@keelson/core/adapter";
import type { CallToolResult, ContentBlock } from "@modelcontextprotocol/client";

type ModelOutput = Awaited<ReturnType<NonNullable<Tool["toModelOutput"]>>>;
type ModelPart = Extract<ModelOutput, { type: "content" }>["value"][number];

const file = (data: string, mediaType: string): ModelPart => ({
  type: "file",
  data: { type: "data", data },
  mediaType,
});

function toModelPart(block: ContentBlock): ModelPart {
  if (block.type === "text") return { type: "text", text: block.text };
  if (block.type === "image") return file(block.data, block.mimeType);
  if (block.type === "resource_link") return { type: "text", text: JSON.stringify(block) };
  if (block.type === "audio") return { type: "text", text: `[${block.mimeType} data]` };
  const { resource } = block;
  if ("text" in resource) return { type: "text", text: resource.text };
  // Providers refuse a whole request that holds a kind of file they cannot read.
  const { mimeType = "binary" } = resource;
  const readable = mimeType.startsWith("image/") || mimeType === "application/pdf";
  return readable ? file(resource.blob, mimeType) : { type: "text", text: `[${mimeType} data at ${resource.uri}]` };
}

/** The text of a result, or its structured content if it has no other. */
export function textOf({ content, structuredContent }: CallToolResult): string {
  if (content.length === 0) return JSON.stringify(structuredContent) ?? "";
  return content
    .map(toModelPart)
    .flatMap((part) => (part.type === "text" ? part.text : []))
    .join("\n");
}

/** Images reach the model as images, and not as base64 text. */
export function toModelOutput(output: CallToolResult): ModelOutput {
  // A hook may have put anything in the result's place.
  if (!Array.isArray(output?.content)) return { type: "text", value: toJsonText(output) };
  const parts = output.content.map(toModelPart);
  return parts.every((part) => part.type === "text")
    ? { type: "text", value: textOf(output) }
    : { type: "content", value: parts };
}
