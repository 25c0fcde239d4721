import { Check, X } from "lucide";
import { useState } from "preact/hooks";
import { isRecord } from "../api/shapes.ts";
import { useAction } from "../api/use-action.ts";
import { Icon } from "../ui/icon.tsx";
import { Alert } from "../ui/states.tsx";

export interface Verdict {
  approved: boolean;
  reason?: string;
}

/** The call that an approval is really about. A sub-agent's comes wrapped in its supervisor's delegation. */
export function askedCall(approval: { toolName: string; input?: unknown; details?: unknown }) {
  const { toolName, input, details } = approval;
  if (!isRecord(details) || typeof details.toolName !== "string" || !Array.isArray(details.agentPath))
    return { toolName, input, details, by: undefined };
  return {
    toolName: details.toolName,
    input: details.input,
    details: details.details,
    by: details.agentPath.join(" › "),
  };
}

export function Decision({ onDecide }: { onDecide(verdict: Verdict): unknown }) {
  const [reason, setReason] = useState("");
  const action = useAction();
  const decide = (approved: boolean) => action.run(() => onDecide({ approved, reason: reason.trim() || undefined }));
  return (
    <>
      <Alert error={action.error} />
      <div class="row decision">
        <input
          aria-label="Reason"
          placeholder="Reason (optional)"
          value={reason}
          onInput={({ currentTarget }) => setReason(currentTarget.value)}
        />
        <button type="button" class="button" aria-busy={action.busy} onClick={() => decide(false)}>
          <Icon of={X} /> Deny
        </button>
        <button type="button" class="button primary" aria-busy={action.busy} onClick={() => decide(true)}>
          <Icon of={Check} /> Approve
        </button>
      </div>
    </>
  );
}
