import { Pause, Play, ScrollText } from "lucide";
import { useState } from "preact/hooks";
import { isMissingRoute, type Query, request } from "../api/request.ts";
import { useFeed } from "../api/use-feed.ts";
import { POLL_MS, useResource } from "../api/use-resource.ts";
import { useLocation } from "../shell/location.ts";
import { LinkedFilter, SelectFilter, TextFilter } from "../ui/filters.tsx";
import { Icon } from "../ui/icon.tsx";
import { Page } from "../ui/page.tsx";
import { Pager, usePaging } from "../ui/pager.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { type LogEntry, LogList } from "./log-list.tsx";

const LIMIT = 200;
const LEVELS = ["debug", "info", "warn", "error"].map((id) => ({ id, name: `${id} and above` }));

/** The stored logs if the app keeps them, and otherwise those that this instance remembers. Newest first. */
async function loadLogs(filter: Query, start: string | undefined, signal: AbortSignal) {
  try {
    const page = await request<{ logs: LogEntry[]; cursor?: string }>("observability/logs", {
      query: { ...filter, limit: LIMIT, cursor: start },
      signal,
    });
    return { ...page, stored: true };
  } catch (error) {
    if (!isMissingRoute(error)) throw error;
    const { logs, total } = await request<{ logs: LogEntry[]; total: number }>("api/logs", {
      query: { ...filter, limit: LIMIT, offset: start },
      signal,
    });
    const next = Number(start ?? 0) + LIMIT;
    return { logs: logs.reverse(), cursor: next < total ? String(next) : undefined, stored: false };
  }
}

export function LogsPage() {
  const { level, traceId, executionId, find = "" } = useLocation().query;
  const filter = { level, traceId, executionId };
  const paging = usePaging(filter);
  const [paused, setPaused] = useState(false);
  const page = useResource(
    [filter, paging.start],
    (signal) => loadLogs(filter, paging.start, signal),
    paused ? 0 : POLL_MS,
  );
  const live = useFeed("ws/logs", page.reload, !paused);
  const matches = ({ message, fields }: LogEntry) =>
    `${message} ${JSON.stringify(fields)}`.toLowerCase().includes(find.toLowerCase());
  const actions = (
    <>
      <LinkedFilter name="traceId" label="Trace" />
      <LinkedFilter name="executionId" label="Run" />
      <TextFilter name="find" label="Find on this page" />
      <SelectFilter name="level" label="Level" any="Any level" choices={LEVELS} />
      <button type="button" class="button" onClick={() => setPaused(!paused)}>
        <Icon of={paused ? Play : Pause} /> {paused ? "Follow" : "Pause"}
      </button>
    </>
  );
  const about =
    page.data?.stored === false
      ? "This instance's latest entries. Add @keelson/observability to keep them."
      : "What the app has logged, newest first.";
  return (
    <Page title="Logs" about={about} status={live && <Status is="live" />} actions={actions}>
      <Loaded from={page}>
        {({ logs, cursor }) => (
          <>
            {logs.some(matches) ? (
              <LogList logs={logs.filter(matches)} />
            ) : (
              <Empty
                icon={ScrollText}
                title={find || level || traceId || executionId ? "No entries match" : "Nothing has been logged"}
              >
                Tools, hooks and workflow steps each get a <code>logger</code> whose entries appear here.
              </Empty>
            )}
            <Pager paging={paging} next={cursor} labels={["Newer", "Older"]} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
