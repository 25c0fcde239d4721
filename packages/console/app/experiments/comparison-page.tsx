import { ArrowLeftRight, FlaskConical } from "lucide";
import { path, request } from "../api/request.ts";
import { useResource } from "../api/use-resource.ts";
import { href } from "../shell/location.ts";
import { Value } from "../text/code-block.tsx";
import { formatScore, preview } from "../text/format.ts";
import { Icon } from "../ui/icon.tsx";
import { Facts, Page, Panel } from "../ui/page.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { type Change, type ChangedItem, type Comparison, EVALS, type ExperimentRun, nameOf } from "./experiment.ts";
import { type Bar, ScoreChart } from "./score-chart.tsx";

const signed = (value: number | null) => (value !== null && value > 0 ? `+${formatScore(value)}` : formatScore(value));

function chartRow(label: string, { baseline, candidate, delta, interval, significant }: Change) {
  const bars: Bar[] = [
    { name: "baseline", series: "baseline", value: baseline },
    { name: "candidate", series: "candidate", value: candidate },
  ];
  const note = (
    <>
      <span>
        <strong>{signed(delta)}</strong>{" "}
        {interval && <span class="hint">{`${signed(interval.low)} to ${signed(interval.high)}`}</span>}
      </span>
      <Status is={significant ? ((delta ?? 0) > 0 ? "improved" : "regressed") : "no clear change"} />
    </>
  );
  return { label, bars, note };
}

function ChangedItems({ title, items, count }: { title: string; items: ChangedItem[]; count: number }) {
  if (count === 0) return null;
  return (
    <Panel
      title={title}
      actions={<span class="hint">{items.length < count ? `${items.length} of ${count}` : count}</span>}
    >
      {items.map(({ itemId, input, baseline, candidate }) => (
        <div key={itemId} class="changed">
          <strong>{preview(input)}</strong>
          <Value label={`Baseline · ${formatScore(baseline.score)}`} of={baseline.output ?? null} />
          <Value label={`Candidate · ${formatScore(candidate.score)}`} of={candidate.output ?? null} />
        </div>
      ))}
    </Panel>
  );
}

export function ComparisonPage({ baselineId, candidateId }: { baselineId: string; candidateId: string }) {
  const loaded = useResource([baselineId, candidateId], (signal) => {
    const runOf = async (id: string) =>
      (await request<{ run: ExperimentRun }>(path`api/evals/runs/${id}`, { query: { limit: 1 }, signal })).run;
    const query = { baseline: baselineId, candidate: candidateId };
    return Promise.all([
      request<Comparison>("api/evals/compare", { query, signal }),
      runOf(baselineId),
      runOf(candidateId),
    ]);
  });
  const swap = (
    <a class="button" href={href(["experiments", candidateId, baselineId])}>
      <Icon of={ArrowLeftRight} /> Swap
    </a>
  );
  return (
    <Page title="Comparison" trail={[["Experiments", href(["experiments"])]]} actions={swap}>
      <Loaded from={loaded} needs={EVALS}>
        {([
          { pairedCount, overall, scorers, regressed, regressedCount, improved, improvedCount },
          baseline,
          candidate,
        ]) => {
          if (pairedCount === 0)
            return (
              <Empty icon={FlaskConical} title="These runs share no items">
                Items are paired by id, so compare two runs over the same dataset.
              </Empty>
            );
          const legend = (
            <div class="row legend">
              <a href={href(["experiments", baselineId])}>
                <i data-series="baseline" /> Baseline: {nameOf(baseline)}
              </a>
              <a href={href(["experiments", candidateId])}>
                <i data-series="candidate" /> Candidate: {nameOf(candidate)}
              </a>
            </div>
          );
          return (
            <>
              <Facts
                tiles
                of={{
                  "Change in mean": signed(overall.delta),
                  "Shared items": pairedCount,
                  Improved: improvedCount,
                  Regressed: regressedCount,
                }}
              />
              <Panel title="Mean scores" actions={legend}>
                <ScoreChart
                  rows={[
                    chartRow("Overall", overall),
                    ...Object.entries(scorers).map(([id, change]) => chartRow(id, change)),
                  ]}
                />
                <p class="hint">Beside each change is its 95% interval. A change is clear when that leaves out zero.</p>
              </Panel>
              <ChangedItems title="Regressed" items={regressed} count={regressedCount} />
              <ChangedItems title="Improved" items={improved} count={improvedCount} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
