import { Value } from "../text/code-block.tsx";
import { askedCall, Decision, type Verdict } from "./decision.tsx";

type Asked = Parameters<typeof askedCall>[0];

export function ApprovalRequest({ approval, onDecide }: { approval: Asked; onDecide?(verdict: Verdict): unknown }) {
  const { toolName, input, details, by } = askedCall(approval);
  return (
    <div class="stack">
      <p>
        {by ?? "The agent"} asks to run <code>{toolName}</code> with:
      </p>
      <Value of={input} />
      <Value label="Details" of={details} />
      {onDecide && <Decision onDecide={onDecide} />}
    </div>
  );
}
