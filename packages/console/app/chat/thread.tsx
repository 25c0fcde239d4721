import { Bot, Wrench } from "lucide";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Agent } from "../api/shapes.ts";
import { href } from "../shell/location.ts";
import { useStore } from "../shell/store.ts";
import { formatUser } from "../text/format.ts";
import { Icon } from "../ui/icon.tsx";
import { Alert, Empty } from "../ui/states.tsx";
import type { ChatSession } from "./chat-session.ts";
import { Composer } from "./composer.tsx";
import { textOf } from "./message.ts";
import { MessageView } from "./message-view.tsx";
import { Rating } from "./rating.tsx";

/** The view follows a growing answer only for a reader who is this near its end. */
const NEAR_END_PX = 60;

function Welcome({ agent }: { agent: Agent }) {
  const abilities = [
    ...agent.subAgents.map((member) => ({ ...member, icon: Bot })),
    ...agent.tools.map((tool) => ({ ...tool, icon: Wrench })),
  ];
  return (
    <Empty icon={Bot} title={agent.name}>
      <p>{agent.description || "Send a message to start a conversation."}</p>
      <div class="row">
        {abilities.map(({ name, description, icon }) => (
          <span key={name} class="chip" title={description}>
            <Icon of={icon} /> {name}
          </span>
        ))}
      </div>
      {!agent.memory && <p class="hint">This agent has no memory, so the conversation lasts until you leave it.</p>}
    </Empty>
  );
}

export function Thread({
  session,
  onSend,
  children,
}: {
  session: ChatSession;
  onSend(text: string): void;
  children?: ComponentChildren;
}) {
  const { messages, busy, error } = useStore(session);
  const view = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (follows.current) view.current?.scrollTo(0, view.current.scrollHeight);
  });
  const send = (text: string) => {
    follows.current = true;
    onSend(text);
  };
  return (
    <>
      <div
        ref={view}
        class="thread"
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          follows.current = scrollHeight - scrollTop - clientHeight < NEAR_END_PX;
        }}
      >
        {messages.length === 0 && <Welcome agent={session.agent} />}
        <div class="messages" role="log" aria-label="Conversation">
          {children}
          {messages.map((message, index) => {
            const [isLast, link] = [index === messages.length - 1, message.metadata?.feedback];
            const author = message.role === "user" ? formatUser(session.user) : session.agent.name;
            const live = isLast && busy && message.role === "assistant";
            return (
              <MessageView
                key={message.id}
                message={message}
                author={author}
                live={live}
                session={isLast && !busy ? session : undefined}
              >
                {link && !live && textOf(message) && <Rating key={link.url} link={link} text={textOf(message)} />}
              </MessageView>
            );
          })}
          {busy && <span class="typing" role="status" aria-label="Answering" />}
          <Alert error={error} />
          {error && (
            <div class="row">
              <button type="button" class="button" onClick={() => session.retry()}>
                Try again
              </button>
              <a class="button quiet" href={href(["logs"], { level: "warn" })}>
                Open the log
              </a>
            </div>
          )}
        </div>
      </div>
      <Composer to={session.agent.name} busy={busy} onSend={send} onStop={() => session.stop()} />
    </>
  );
}
