import { Workflow as WorkflowIcon } from "lucide";
import type { Workflow } from "../api/shapes.ts";
import { useGet } from "../api/use-resource.ts";
import { href } from "../shell/location.ts";
import { Icon } from "../ui/icon.tsx";
import { Page } from "../ui/page.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { RunTable } from "./run-table.tsx";

export function WorkflowsPage() {
  const list = useGet<Pick<Workflow, "id" | "name" | "purpose">[]>("workflows");
  return (
    <Page title="Workflows" about="Start a workflow, or open a run to follow its steps.">
      <Loaded from={list}>
        {(workflows) =>
          workflows.length === 0 ? (
            <Empty icon={WorkflowIcon} title="This app has no workflows">
              Make one with <code>createWorkflowChain</code>, and add it with{" "}
              <code>{"new Keelson({ workflows })"}</code>.
            </Empty>
          ) : (
            <>
              <div class="cards">
                {workflows.map(({ id, name, purpose }) => (
                  <a key={id} class="card" href={href(["workflows", id])}>
                    <strong class="row">
                      <Icon of={WorkflowIcon} /> {name}
                    </strong>
                    <span class="muted">{purpose ?? id}</span>
                  </a>
                ))}
              </div>
              <RunTable />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
