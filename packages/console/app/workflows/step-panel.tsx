import { RotateCcw, X } from "lucide";
import type { StepState } from "../api/shapes.ts";
import { Value } from "../text/code-block.tsx";
import { formatElapsed } from "../text/format.ts";
import { Icon, IconButton } from "../ui/icon.tsx";
import { Facts, Panel } from "../ui/page.tsx";
import { Alert } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import type { Selection } from "./graph.tsx";

export function StepPanel({
  step,
  path,
  state,
  onReplay,
  onClose,
}: Selection & { state?: StepState; onReplay?(): void; onClose(): void }) {
  return (
    <Panel title={`Step: ${step.name}`} actions={<IconButton icon={X} label="Close the step" onClick={onClose} />}>
      {step.purpose && <p class="muted">{step.purpose}</p>}
      <Facts
        of={{
          Status: state && <Status is={state.status} />,
          Path: <code>{path}</code>,
          Agent: step.agentId,
          Workflow: step.workflowId,
          Duration: state && formatElapsed(state),
          Retries: state?.retryCount || undefined,
        }}
      />
      <Alert error={state?.error} />
      <Value label={state ? "Input" : "Input schema"} of={state ? state.input : step.inputSchema} />
      <Value label={state ? "Output" : "Output schema"} of={state ? state.output : step.outputSchema} />
      {state && onReplay && (
        <button type="button" class="button" onClick={onReplay}>
          <Icon of={RotateCcw} /> Replay from here
        </button>
      )}
    </Panel>
  );
}
