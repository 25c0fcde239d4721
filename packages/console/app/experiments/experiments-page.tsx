import { FlaskConical } from "lucide";
import { useState } from "preact/hooks";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href, navigate } from "../shell/location.ts";
import { formatPercent, formatScore } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { Page } from "../ui/page.tsx";
import { Pager, usePaging } from "../ui/pager.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { Table } from "../ui/table.tsx";
import { EVALS, type ExperimentRun, nameOf, verdictOf } from "./experiment.ts";

export function ExperimentsPage() {
  const paging = usePaging();
  const list = useGet<{ runs: ExperimentRun[]; total: number; cursor?: string }>(
    "api/evals/runs",
    { cursor: paging.start },
    POLL_MS,
  );
  const [picked, setPicked] = useState<ExperimentRun[]>([]);
  const isPicked = (run: ExperimentRun) => picked.some(({ runId }) => runId === run.runId);
  const toggle = (run: ExperimentRun) =>
    setPicked(isPicked(run) ? picked.filter(({ runId }) => runId !== run.runId) : [...picked.slice(-1), run]);
  const olderFirst = picked.toSorted((a, b) => a.startedAt - b.startedAt).map(({ runId }) => runId);
  const compare = list.data && list.data.total > 1 && (
    <button
      type="button"
      class="button primary"
      disabled={picked.length < 2}
      onClick={() => navigate(href(["experiments", ...olderFirst]))}
    >
      Compare
    </button>
  );
  return (
    <Page title="Experiments" about="Scored runs over a dataset. Tick two to compare them." actions={compare}>
      <Loaded from={list} needs={EVALS}>
        {({ runs, total, cursor }) => (
          <>
            {runs.length === 0 ? (
              <Empty icon={FlaskConical} title="No experiments yet">
                Call <code>runExperiment</code> with this app's storage, and its results appear here.
              </Empty>
            ) : (
              <Table
                label="Experiment runs"
                rows={runs}
                keyOf={({ runId }) => runId}
                columns={[
                  {
                    title: "Pick",
                    cell: (run) => (
                      <input
                        type="checkbox"
                        aria-label={`Pick ${nameOf(run)}`}
                        checked={isPicked(run)}
                        onChange={() => toggle(run)}
                      />
                    ),
                  },
                  {
                    title: "Run",
                    kind: "main",
                    cell: (run) => (
                      <a class="row-link clip" href={href(["experiments", run.runId])}>
                        {nameOf(run)} <span class="muted">{run.dataset?.name}</span>
                      </a>
                    ),
                  },
                  { title: "Result", cell: (run) => <Status is={verdictOf(run)} /> },
                  { title: "Mean score", kind: "number extra", cell: (run) => formatScore(run.summary.meanScore) },
                  { title: "Pass rate", kind: "number extra", cell: (run) => formatPercent(run.summary.passRate) },
                  { title: "Items", kind: "number extra", cell: (run) => run.summary.completedCount },
                  { title: "Started", kind: "number extra", cell: (run) => <Time at={run.startedAt} /> },
                ]}
              />
            )}
            <Pager paging={paging} next={cursor} total={total} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
