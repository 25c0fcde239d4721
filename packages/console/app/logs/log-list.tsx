import { useState } from "preact/hooks";
import { href } from "../shell/location.ts";
import { Value } from "../text/code-block.tsx";
import { preview } from "../text/format.ts";
import { Status } from "../ui/status.tsx";

export interface LogEntry {
  /** Only a stored entry has one. */
  id?: string;
  timestamp: string;
  level: string;
  message: string;
  fields: Record<string, unknown>;
}

const clock = new Intl.DateTimeFormat("en-GB", {
  month: "short",
  day: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});

function Entry({ timestamp, level, message, fields }: LogEntry) {
  const [open, setOpen] = useState(false);
  const source = fields.agentId ?? fields.workflowId;
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <time class="hint mono" dateTime={timestamp} title={timestamp}>
          {clock.format(new Date(timestamp))}
        </time>
        <span>
          <Status is={level} />
        </span>
        <span class="clip">{preview(message)}</span>
        <span class="clip hint">{preview(source)}</span>
      </summary>
      {open && (
        <div class="stack">
          <Value label="Message" of={message} />
          <Value label="Fields" of={fields} />
          {typeof fields.traceId === "string" && <a href={href(["traces", fields.traceId])}>Open the trace</a>}
        </div>
      )}
    </details>
  );
}

export function LogList({ logs }: { logs: LogEntry[] }) {
  return (
    <section class="card logs" aria-label="Log entries">
      {logs.map((entry) => (
        <Entry key={entry.id ?? entry.timestamp + entry.message} {...entry} />
      ))}
    </section>
  );
}
