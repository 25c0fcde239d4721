import { Database, ScrollText, Workflow } from "lucide";
import { useState } from "preact/hooks";
import { path } from "../api/request.ts";
import { useFeed } from "../api/use-feed.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href } from "../shell/location.ts";
import { formatCount, formatDuration } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { Icon } from "../ui/icon.tsx";
import { Facts, Page } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { SpanPanel } from "./span-panel.tsx";
import { OBSERVABILITY, type Span, type Trace } from "./trace.ts";
import { Waterfall } from "./waterfall.tsx";

function Links({ trace: { traceId, entityType, entityId, conversationId, executionId } }: { trace: Trace }) {
  return (
    <>
      {entityType === "agent" && entityId && conversationId && (
        <a class="button" href={href(["conversations", entityId, conversationId])}>
          <Icon of={Database} /> Conversation
        </a>
      )}
      {entityType === "workflow" && entityId && executionId && (
        <a class="button" href={href(["workflows", entityId, executionId])}>
          <Icon of={Workflow} /> Run
        </a>
      )}
      <a class="button" href={href(["logs"], { traceId })}>
        <Icon of={ScrollText} /> Logs
      </a>
    </>
  );
}

/** What a reader most likely came for: where a failure began, or else the outermost span that did an agent's work. */
function mostTelling(spans: Span[]): Span | undefined {
  const failed = spans.filter(({ status }) => status === "error");
  const parents = new Set(failed.map(({ parentSpanId }) => parentSpanId));
  return (
    failed.find(({ spanId }) => !parents.has(spanId)) ??
    spans.find(({ attributes }) => !("http.request.method" in attributes)) ??
    spans[0]
  );
}

export function TracePage({ id }: { id: string }) {
  const loaded = useGet<{ trace: Trace; spans: Span[]; truncated: boolean }>(
    path`observability/traces/${id}`,
    undefined,
    POLL_MS,
  );
  useFeed("ws/observability", (message) => message.includes(id) && loaded.reload(), Boolean(loaded.data));
  const [selectedId, select] = useState<string>();
  const trace = loaded.data?.trace;
  return (
    <Page
      title={trace?.entityId ?? trace?.name ?? "Trace"}
      trail={[["Traces", href(["traces"])]]}
      status={trace && <Status is={trace.status} />}
      actions={trace && <Links trace={trace} />}
    >
      <Loaded from={loaded} needs={OBSERVABILITY}>
        {({ trace, spans, truncated }) => {
          const selected = spans.find(({ spanId }) => spanId === selectedId) ?? mostTelling(spans);
          return (
            <>
              <Facts
                tiles
                of={{
                  Duration: formatDuration(trace.durationMs),
                  Spans: formatCount(trace.spanCount),
                  "Tokens in": formatCount(trace.inputTokens),
                  "Tokens out": formatCount(trace.outputTokens),
                  Errors: trace.errorCount,
                  Started: <Time at={trace.startTime} />,
                }}
              />
              {truncated && (
                <p class="hint">
                  This trace is too long to show whole. These are {formatCount(spans.length)} of its spans.
                </p>
              )}
              <div class="split">
                <Waterfall spans={spans} selected={selected} onSelect={({ spanId }) => select(spanId)} />
                <div class="follows">{selected && <SpanPanel key={selected.spanId} span={selected} />}</div>
              </div>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
