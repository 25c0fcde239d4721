import { path } from "../api/request.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { href, useLocation } from "../shell/location.ts";
import { formatPercent, formatScore } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { SelectFilter } from "../ui/filters.tsx";
import { Facts, Page, Panel } from "../ui/page.tsx";
import { Pager, usePaging } from "../ui/pager.tsx";
import { Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { EVALS, type ExperimentRun, type ItemResult, nameOf, verdictOf } from "./experiment.ts";
import { ItemTable } from "./item-table.tsx";
import { ScoreChart } from "./score-chart.tsx";

function Items({ route, scorers }: { route: string; scorers: string[] }) {
  const { status } = useLocation().query;
  const paging = usePaging(status);
  const page = useGet<{ items: ItemResult[]; cursor?: string }>(route, { status, cursor: paging.start }, POLL_MS);
  return (
    <>
      <div class="row spread">
        <h2>Items</h2>
        <SelectFilter
          name="status"
          label="Status"
          any="Any status"
          choices={["passed", "failed", "error", "skipped"]}
        />
      </div>
      <Loaded from={page}>
        {({ items, cursor }) => (
          <>
            {items.length > 0 ? <ItemTable items={items} scorers={scorers} /> : <p class="muted">No items match.</p>}
            <Pager paging={paging} next={cursor} />
          </>
        )}
      </Loaded>
    </>
  );
}

export function ExperimentPage({ id }: { id: string }) {
  const route = path`api/evals/runs/${id}`;
  const loaded = useGet<{ run: ExperimentRun }>(route, { limit: 1 }, POLL_MS);
  const run = loaded.data?.run;
  return (
    <Page
      about={run?.dataset?.name && `Dataset: ${run.dataset.name}`}
      title={run ? nameOf(run) : "Experiment"}
      trail={[["Experiments", href(["experiments"])]]}
      status={run && <Status is={verdictOf(run)} />}
    >
      <Loaded from={loaded} needs={EVALS}>
        {({ run: { summary, startedAt } }) => (
          <>
            <Facts
              tiles
              of={{
                "Mean score": formatScore(summary.meanScore),
                "Pass rate": formatPercent(summary.passRate),
                Items: `${summary.completedCount} of ${summary.totalCount}`,
                Errors: summary.errorCount,
                Started: <Time at={startedAt} />,
              }}
            />
            <div class="split">
              <Panel title="Mean score by scorer" actions={<span class="hint">Lines show 95% intervals</span>}>
                <ScoreChart
                  rows={Object.entries(summary.scorers).map(([label, { meanScore, interval }]) => ({
                    label,
                    bars: [{ name: "mean", series: "candidate", value: meanScore, interval }],
                  }))}
                />
              </Panel>
              <Panel title="Pass criteria">
                {summary.criteria.length === 0 && <p class="muted">This experiment sets none.</p>}
                {summary.criteria.map(({ label, passed, actual, severity, reason }) => (
                  <p key={label} class="row spread">
                    <span>
                      {label} <span class="muted">{reason ?? `was ${formatScore(actual)}`}</span>
                    </span>
                    <Status is={passed ? "passed" : severity === "warn" ? "warn" : "failed"} />
                  </p>
                ))}
              </Panel>
            </div>
            <Items route={route} scorers={Object.keys(summary.scorers)} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
