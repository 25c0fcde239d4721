import { Attachment } from "../text/attachment.tsx";
import { Value } from "../text/code-block.tsx";
import { Markdown } from "../text/markdown.tsx";
import type { TaskPart } from "./task.ts";

function drawPart(part: TaskPart, plain: boolean) {
  if (part.kind === "text") return plain ? <p class="said">{part.text}</p> : <Markdown text={part.text} />;
  if (part.kind === "data") return <Value of={part.data} />;
  const { name, mimeType = "", uri, bytes = "" } = part.file;
  return <Attachment name={name} url={uri ?? `data:${mimeType};base64,${bytes}`} />;
}

/** A streamed artifact can hold one part per piece of text, and Markdown needs them whole. */
function joinText(parts: TaskPart[]): TaskPart[] {
  const joined: TaskPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (part.kind === "text" && last?.kind === "text") last.text += part.text;
    else joined.push({ ...part });
  }
  return joined;
}

export function TaskParts({ parts, as }: { parts: TaskPart[]; as: "user" | "agent" | "artifact" }) {
  return <>{(as === "artifact" ? joinText(parts) : parts).map((part) => drawPart(part, as === "user"))}</>;
}
