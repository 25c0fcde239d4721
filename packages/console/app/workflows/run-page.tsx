import { Activity, Ban, RotateCcw, ScrollText } from "lucide";
import { useState } from "preact/hooks";
import { path } from "../api/request.ts";
import type { Run, Workflow } from "../api/shapes.ts";
import { useGet } from "../api/use-resource.ts";
import { href } from "../shell/location.ts";
import { Value } from "../text/code-block.tsx";
import { formatCount, formatElapsed, formatUser } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { Icon } from "../ui/icon.tsx";
import { Facts, Page, Panel } from "../ui/page.tsx";
import { Alert, Loaded } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { Graph, type Selection } from "./graph.tsx";
import { Question } from "./question.tsx";
import { hasEnded, resumeRun } from "./run-actions.ts";
import { CancelDialog, ReplayDialog } from "./run-dialogs.tsx";
import { StepPanel } from "./step-panel.tsx";
import { useRun } from "./use-run.ts";

function RunPanel({ run }: { run: Run }) {
  const source = run.replayedFromExecutionId;
  return (
    <Panel title="Run">
      <Alert error={run.error} />
      <Facts
        of={{
          Id: <code>{run.executionId}</code>,
          User: formatUser(run.userId),
          Started: <Time at={run.startAt} />,
          Duration: formatElapsed(run),
          Wakes: run.wakeAt && <Time at={run.wakeAt} />,
          Tokens: run.usage.totalTokens ? formatCount(run.usage.totalTokens) : undefined,
          "Cancelled for": run.cancellation?.reason,
          "Replay of": source && <a href={href(["workflows", run.workflowId, source])}>{source}</a>,
        }}
      />
      <Value label="Input" of={run.input} />
      {run.status === "completed" && <Value label="Result" of={run.result} />}
      {Object.keys(run.workflowState).length > 0 && <Value label="Workflow state" of={run.workflowState} />}
    </Panel>
  );
}

export function RunPage({ workflowId, runId }: { workflowId: string; runId: string }) {
  const workflow = useGet<Workflow>(path`workflows/${workflowId}`);
  const live = useRun({ workflowId, executionId: runId });
  const [selection, select] = useState<Selection>();
  const [cancelling, setCancelling] = useState(false);
  const [replayFrom, setReplayFrom] = useState<string>();
  const run = live.data;
  const replays = run && run.status !== "running";
  const firstStep = workflow.data?.steps[0]?.key;
  const actions = run && (
    <>
      <a class="button quiet" href={href(["traces"], { executionId: runId })}>
        <Icon of={Activity} /> Traces
      </a>
      <a class="button quiet" href={href(["logs"], { executionId: runId })}>
        <Icon of={ScrollText} /> Logs
      </a>
      {replays && firstStep && (
        <button type="button" class="button" onClick={() => setReplayFrom(firstStep)}>
          <Icon of={RotateCcw} /> Replay
        </button>
      )}
      {!hasEnded(run) && (
        <button type="button" class="button" onClick={() => setCancelling(true)}>
          <Icon of={Ban} /> Cancel
        </button>
      )}
    </>
  );
  const trail: [string, string][] = [
    ["Workflows", href(["workflows"])],
    [workflow.data?.name ?? workflowId, href(["workflows", workflowId])],
  ];
  return (
    <Page title={`Run ${runId.slice(0, 8)}`} trail={trail} status={run && <Status is={run.status} />} actions={actions}>
      <Loaded from={live}>
        {(run) => (
          <div class="split">
            <div>
              <Loaded from={workflow}>
                {({ steps }) => <Graph steps={steps} run={run} selected={selection?.path} onSelect={select} />}
              </Loaded>
            </div>
            <div class="stack follows">
              {run.suspensions.map((asked) => (
                <Panel key={asked.path + asked.suspendedAt} title={`Waiting: ${asked.stepId ?? "the whole run"}`}>
                  <Question asked={asked} onAnswer={(data) => resumeRun(run, asked, data).finally(live.reload)} />
                </Panel>
              ))}
              {selection ? (
                <StepPanel
                  {...selection}
                  state={Object.hasOwn(run.steps, selection.path) ? run.steps[selection.path] : undefined}
                  onReplay={replays ? () => setReplayFrom(selection.path) : undefined}
                  onClose={() => select(undefined)}
                />
              ) : (
                <RunPanel run={run} />
              )}
            </div>
            {cancelling && <CancelDialog run={run} onClose={() => setCancelling(false)} />}
            {replayFrom && <ReplayDialog run={run} path={replayFrom} onClose={() => setReplayFrom(undefined)} />}
          </div>
        )}
      </Loaded>
    </Page>
  );
}
