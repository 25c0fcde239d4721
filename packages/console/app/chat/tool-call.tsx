import { Bot, ChevronRight, Users, Wrench } from "lucide";
import { isRecord } from "../api/shapes.ts";
import { ApprovalRequest } from "../forms/approval-request.tsx";
import { SchemaForm } from "../forms/schema-form.tsx";
import { Value } from "../text/code-block.tsx";
import { preview } from "../text/format.ts";
import { Markdown } from "../text/markdown.tsx";
import { Icon } from "../ui/icon.tsx";
import { Alert } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import type { ChatSession } from "./chat-session.ts";
import { isTool, type Member, nameOfTool, type ToolPart } from "./message.ts";

interface ToolCallProps {
  part: ToolPart;
  /** Whether the reply that holds it is still being written. */
  live: boolean;
  members?: Member[];
  /** Set where the call can be answered. */
  session?: ChatSession;
}

function statusOf({ part, live, session }: ToolCallProps): string {
  if (part.state === "output-error") return "failed";
  if (part.state === "output-denied") return "denied";
  if (part.state === "approval-requested") return "needs approval";
  if (part.state === "output-available" && !part.preliminary) return "done";
  if (live) return "running";
  return session && part.state === "input-available" ? "needs a result" : "unfinished";
}

/** Each sub-agent's live work, with its final response once the delegation has one. */
function Team({ part, live, members = [] }: ToolCallProps) {
  const results =
    nameOfTool(part) === "delegate_task" && Array.isArray(part.output) ? part.output.filter(isRecord) : [];
  const names = new Set([
    ...members.map(({ path }) => path.join(" › ")),
    ...results.map(({ agentName }) => String(agentName)),
  ]);
  return [...names].map((name) => {
    const parts = members.find(({ path }) => path.join(" › ") === name)?.parts ?? [];
    const result = results.find(({ agentName }) => agentName === name);
    const response = result?.response ?? parts.flatMap((one) => (one.type === "text" ? one.text : [])).join("\n\n");
    return (
      <section key={name} class="member stack" aria-label={`Sub-agent ${name}`}>
        <h3 class="row">
          <Icon of={Bot} /> {name} {result?.status === "error" && <Status is="failed" />}
        </h3>
        {parts.filter(isTool).map((call) => (
          <ToolCall key={call.toolCallId} part={call} live={live} />
        ))}
        {typeof response === "string" ? response && <Markdown text={response} /> : <Value of={response} />}
      </section>
    );
  });
}

export function ToolCall(props: ToolCallProps) {
  const { part, session } = props;
  const [name, status] = [nameOfTool(part), statusOf(props)];
  const task = name === "delegate_task" && isRecord(part.input) ? part.input.task : undefined;
  return (
    <section class="tool" data-waits={status.startsWith("needs")} aria-label={`Tool ${name}`}>
      <details>
        <summary>
          <Icon of={ChevronRight} />
          <Icon of={task ? Users : Wrench} />
          <code>{name}</code>
          <span class="clip muted">{preview(task ?? part.input)}</span>
          <Status is={status} />
        </summary>
        <div class="stack">
          <Value label="Input" of={part.input} />
          <Value label="Output" of={part.output} />
          <Value label="Reason" of={part.approval?.reason} />
          <Alert error={part.errorText ? { message: part.errorText } : undefined} />
        </div>
      </details>
      <Team {...props} />
      {part.state === "approval-requested" && (
        <ApprovalRequest
          approval={{ toolName: name, input: part.input, details: part.approval.descriptor }}
          onDecide={session && ((verdict) => session.decide(part, verdict))}
        />
      )}
      {session && status === "needs a result" && (
        <SchemaForm
          schema={undefined}
          label="Result"
          submit="Send result"
          onSubmit={(output) => session.provide(part, output)}
        />
      )}
    </section>
  );
}
