import { isRecord, type Suspension } from "../api/shapes.ts";
import { ApprovalRequest } from "../forms/approval-request.tsx";
import { Form } from "../forms/form.tsx";
import { SchemaForm } from "../forms/schema-form.tsx";
import { Value } from "../text/code-block.tsx";

type Asked = Pick<Suspension, "path" | "reason" | "suspendData"> & { resumeSchema?: unknown };

/** What a suspended step asks, and the form that answers it. */
export function Question({ asked, onAnswer }: { asked: Asked; onAnswer(data: unknown): unknown }) {
  const { path, reason, suspendData: data, resumeSchema } = asked;
  // An agent's calls are journalled after a "#" in their step's path.
  if (path.includes("#") && isRecord(data) && typeof data.toolName === "string")
    return <ApprovalRequest approval={{ ...data, toolName: data.toolName }} onDecide={onAnswer} />;
  return (
    <div class="stack">
      <p>{reason ?? "The run waits to be resumed."}</p>
      <Value of={data} />
      {path === "" ? (
        <Form submit="Resume" onSubmit={() => onAnswer(undefined)} />
      ) : (
        <SchemaForm schema={resumeSchema} label="Answer" submit="Resume" onSubmit={onAnswer} />
      )}
    </div>
  );
}
