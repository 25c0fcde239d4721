import { ApprovalRequest } from "../forms/approval-request.tsx";
import { Form } from "../forms/form.tsx";
import { Question } from "../workflows/question.tsx";
import { answerTask, questionsOf, type StoredTask } from "./task.ts";
import { TaskParts } from "./task-parts.tsx";

export function TaskQuestion({
  stored,
  onAnswer,
}: {
  stored: StoredTask;
  onAnswer(sent: Promise<void>): Promise<void>;
}) {
  const { approvals, suspensions } = questionsOf(stored);
  const answer = (part: Parameters<typeof answerTask>[1]) => onAnswer(answerTask(stored, part));
  const { message } = stored.task.status;
  if (approvals.length + suspensions.length === 0)
    return (
      <Form key={message?.messageId} submit="Send" onSubmit={(fields) => answer({ text: String(fields.get("text")) })}>
        <TaskParts parts={message?.parts ?? []} as="agent" />
        <textarea name="text" aria-label="Reply" placeholder="Reply" rows={2} required />
      </Form>
    );
  return (
    <>
      {approvals.map((approval) => (
        <ApprovalRequest
          key={approval.approvalId}
          approval={approval}
          onDecide={(verdict) => answer({ data: { approvalId: approval.approvalId, ...verdict } })}
        />
      ))}
      {suspensions.length > 0 && (
        <TaskParts parts={message?.parts.filter(({ kind }) => kind === "text") ?? []} as="agent" />
      )}
      {suspensions.map(({ stepId, ...asked }) => (
        <Question
          key={stepId}
          asked={{ ...asked, path: stepId, reason: `Step: ${stepId}` }}
          onAnswer={(data) => answer({ data: { stepId, data } })}
        />
      ))}
    </>
  );
}
