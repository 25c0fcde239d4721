import { Link } from "lucide";
import type { ComponentChildren } from "preact";
import { Attachment } from "../text/attachment.tsx";
import { Value } from "../text/code-block.tsx";
import { Markdown } from "../text/markdown.tsx";
import { SafeLink } from "../text/safe-link.tsx";
import { Icon } from "../ui/icon.tsx";
import type { ChatSession } from "./chat-session.ts";
import { isTool, type Message, type Part } from "./message.ts";
import { ToolCall } from "./tool-call.tsx";

interface MessageProps {
  message: Message;
  author: string;
  live?: boolean;
  /** Set where the message's calls can be answered. */
  session?: ChatSession;
  children?: ComponentChildren;
}

function drawPart(part: Part, { message, live = false, session }: MessageProps): ComponentChildren {
  if (isTool(part))
    return <ToolCall part={part} live={live} session={session} members={message.members?.[part.toolCallId]} />;
  switch (part.type) {
    case "text":
      return message.role === "assistant" ? <Markdown text={part.text} /> : <p class="said">{part.text}</p>;
    case "reasoning":
      return (
        <details class="reasoning">
          <summary>Reasoning</summary>
          <Markdown text={part.text} />
        </details>
      );
    case "file":
      return <Attachment url={part.url} name={part.filename ?? part.mediaType} />;
    case "source-url":
    case "source-document":
      return (
        <span class="chip">
          <Icon of={Link} />
          {"url" in part ? <SafeLink to={part.url}>{part.title ?? part.url}</SafeLink> : part.title}
        </span>
      );
    default:
      return "data" in part && <Value label={part.type} of={part.data} />;
  }
}

export function MessageView(props: MessageProps) {
  const { message, author, live, children } = props;
  return (
    <article class="message" data-role={message.role} aria-label={author} aria-busy={live}>
      <h2 class="author">{message.role === "system" ? "System" : author}</h2>
      {message.parts.map((part) => drawPart(part, props))}
      {children}
    </article>
  );
}
