import { Activity, Bot, Globe, Workflow } from "lucide";
import { useState } from "preact/hooks";
import { isMissingRoute } from "../api/request.ts";
import type { Agent } from "../api/shapes.ts";
import { useFeed } from "../api/use-feed.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href, useLocation } from "../shell/location.ts";
import { formatCount, formatDuration } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { LinkedFilter, SelectFilter } from "../ui/filters.tsx";
import { Icon } from "../ui/icon.tsx";
import { Page } from "../ui/page.tsx";
import { Pager, usePaging } from "../ui/pager.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { OBSERVABILITY, type Trace } from "./trace.ts";

const ICONS = { agent: Bot, workflow: Workflow, other: Globe };

const COLUMNS: Column<Trace>[] = [
  {
    title: "Trace",
    kind: "main",
    cell: ({ traceId, entityType, entityId, name }) => (
      <a class="row-link clip" href={href(["traces", traceId])}>
        <Icon of={ICONS[entityType ?? "other"]} /> {entityId} <span class="muted">{name}</span>
      </a>
    ),
  },
  { title: "Status", cell: ({ status }) => <Status is={status} /> },
  { title: "Spans", kind: "number extra", cell: ({ spanCount }) => formatCount(spanCount) },
  { title: "Tokens", kind: "number extra", cell: (trace) => formatCount(trace.inputTokens + trace.outputTokens) },
  { title: "Duration", kind: "number", cell: ({ durationMs }) => formatDuration(durationMs) },
  { title: "Started", kind: "number extra", cell: ({ startTime }) => <Time at={startTime} /> },
];

/** A request that succeeded and set nothing to work, such as the console's own when it stores a rating. */
const isBare = ({ name, spanCount, status, entityId }: Trace) =>
  spanCount === 1 && status !== "error" && !entityId && /^(GET|POST|PUT|PATCH|DELETE)\b/.test(name);

export function TracesPage({ agents }: { agents: Agent[] }) {
  const { entityId, status, conversationId, executionId } = useLocation().query;
  const filter = { entityId, status, conversationId, executionId };
  const paging = usePaging(filter);
  const list = useGet<{ traces: Trace[]; cursor?: string }>(
    "observability/traces",
    { ...filter, cursor: paging.start },
    POLL_MS,
  );
  const workflows = useGet<{ id: string; name: string }[]>("workflows").data ?? [];
  const live = useFeed("ws/observability", list.reload, !isMissingRoute(list.error));
  const [showBare, setShowBare] = useState(false);
  const isShown = (trace: Trace) => showBare || !isBare(trace);
  const filters = (
    <>
      {list.data?.traces.some(isBare) && (
        <label class="row muted">
          <input type="checkbox" checked={showBare} onChange={() => setShowBare(!showBare)} /> Show bare requests
        </label>
      )}
      <LinkedFilter name="conversationId" label="Conversation" />
      <LinkedFilter name="executionId" label="Run" />
      <SelectFilter
        name="entityId"
        label="Agent or workflow"
        any="Any agent or workflow"
        choices={[...agents, ...workflows]}
      />
      <SelectFilter name="status" label="Status" any="Any status" choices={["ok", "error"]} />
    </>
  );
  return (
    <Page
      title="Traces"
      about="Each call, from the request down to its model calls and tools."
      status={live && <Status is="live" />}
      actions={filters}
    >
      <Loaded from={list} needs={OBSERVABILITY}>
        {({ traces, cursor }) => (
          <>
            {traces.some(isShown) ? (
              <Table label="Traces" rows={traces.filter(isShown)} keyOf={({ traceId }) => traceId} columns={COLUMNS} />
            ) : (
              <Empty
                icon={Activity}
                title={cursor || Object.values(filter).some(Boolean) ? "No traces match" : "No traces yet"}
              >
                <a href={href(["chat"])}>Chat with an agent</a> or run a workflow, and its trace appears here as it
                happens.
              </Empty>
            )}
            <Pager paging={paging} next={cursor} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
