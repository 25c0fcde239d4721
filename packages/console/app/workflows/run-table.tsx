import { Play } from "lucide";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href, useLocation } from "../shell/location.ts";
import { formatElapsed, formatUser, preview } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { SelectFilter } from "../ui/filters.tsx";
import { nextOffset, PAGE_SIZE, Pager, usePaging } from "../ui/pager.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { Table } from "../ui/table.tsx";
import type { RunList } from "./run-actions.ts";

const STATUSES = ["running", "sleeping", "suspended", "completed", "cancelled", "error"];

export function RunTable({ workflowId }: { workflowId?: string }) {
  const { status } = useLocation().query;
  const paging = usePaging(status);
  const list = useGet<RunList>(
    "workflows/executions",
    { workflowId, status, limit: PAGE_SIZE, offset: paging.start },
    POLL_MS,
  );
  return (
    <>
      <div class="row spread">
        <h2>Runs</h2>
        <SelectFilter name="status" label="Status" any="Any status" choices={STATUSES} />
      </div>
      <Loaded from={list}>
        {({ runs, total }) =>
          total === 0 ? (
            <Empty icon={Play} title={status ? "No runs have this status" : "No runs yet"}>
              Runs appear here whether they start from the console, a route or your code.
            </Empty>
          ) : (
            <>
              <Table
                label="Runs"
                rows={runs}
                keyOf={(run) => run.executionId}
                columns={[
                  {
                    title: "Run",
                    kind: "main",
                    cell: (run) => (
                      <a class="row-link clip" href={href(["workflows", run.workflowId, run.executionId])}>
                        {workflowId ? run.executionId.slice(0, 8) : run.workflowId}{" "}
                        <span class="muted">{preview(run.input)}</span>
                      </a>
                    ),
                  },
                  { title: "Status", cell: (run) => <Status is={run.status} /> },
                  { title: "User", kind: "extra", cell: (run) => formatUser(run.userId) },
                  { title: "Duration", kind: "number extra", cell: formatElapsed },
                  { title: "Started", kind: "number extra", cell: (run) => <Time at={run.startAt} /> },
                ]}
              />
              <Pager paging={paging} next={nextOffset(paging, total)} total={total} />
            </>
          )
        }
      </Loaded>
    </>
  );
}
