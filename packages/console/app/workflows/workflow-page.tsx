import { useState } from "preact/hooks";
import { path } from "../api/request.ts";
import type { Workflow } from "../api/shapes.ts";
import { useGet } from "../api/use-resource.ts";
import { SchemaForm } from "../forms/schema-form.tsx";
import { ActingUser, actingUser } from "../shell/acting-user.tsx";
import { href, navigate } from "../shell/location.ts";
import { Page, Panel } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { Graph, type Selection } from "./graph.tsx";
import { startRun } from "./run-actions.ts";
import { RunTable } from "./run-table.tsx";
import { StepPanel } from "./step-panel.tsx";

export function WorkflowPage({ id }: { id: string }) {
  const workflow = useGet<Workflow>(path`workflows/${id}`);
  const [selection, select] = useState<Selection>();
  const start = async (input: unknown) =>
    navigate(href(["workflows", id, await startRun(id, input, actingUser.value)]));
  return (
    <Page title={workflow.data?.name ?? id} about={workflow.data?.purpose} trail={[["Workflows", href(["workflows"])]]}>
      <Loaded from={workflow}>
        {({ steps, inputSchema }) => (
          <>
            <div class="split">
              <Graph steps={steps} selected={selection?.path} onSelect={select} />
              <div class="stack follows">
                <Panel title="Start a run" actions={<ActingUser label="Run as" />}>
                  <SchemaForm schema={inputSchema} label="Input" submit="Start" onSubmit={start} />
                </Panel>
                {selection && <StepPanel {...selection} onClose={() => select(undefined)} />}
              </div>
            </div>
            <RunTable workflowId={id} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
