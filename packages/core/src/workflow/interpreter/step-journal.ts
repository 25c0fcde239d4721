import type { ApprovalDecision, ApprovalQuestion, CallJournal } from "../../agent/call-journal.ts";
import type { UserContext } from "../../agent/operation-context.ts";
import { decode, encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Encoded, Question } from "../journal/entry.ts";
import { diffFields, encodeContext, type Fields, patchContext } from "../journal/patch.ts";
import type { Attempt } from "./attempt.ts";

const APPROVAL_JSON_SCHEMA = {
  type: "object",
  properties: { approved: { type: "boolean" }, reason: { type: "string" } },
  required: ["approved"],
};

function checkDecision(value: unknown) {
  const { approved, reason } = (value ?? {}) as Partial<ApprovalDecision>;
  if (typeof approved !== "boolean") return { issues: [{ path: ["approved"], message: "expected true or false" }] };
  if (reason !== undefined && typeof reason !== "string")
    return { issues: [{ path: ["reason"], message: "expected text" }] };
  return { value: { approved, reason } };
}

/** The answer to a tool approval. */
export const approvalSchema: Schema<ApprovalDecision> = {
  "~standard": { version: 1, vendor: "keelson", validate: checkDecision },
};

/** Journals an agent's model calls and tool calls below its step's path. */
export class StepJournal implements CallJournal {
  /** The approvals that the agent asked for and did not get. */
  readonly unanswered: Question[] = [];
  readonly #attempt: Attempt;
  readonly #refused: string[] = [];
  /** The agent's context before its first call. */
  #given?: Fields;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  async step<T>(key: string, work: () => Promise<T>, context?: UserContext): Promise<T> {
    const attempt = this.#attempt;
    const { segment, path } = attempt.place;
    const callPath = `${path}#${key}`;
    attempt.forget = undefined;
    if (context && !this.#given) {
      this.#given = encodeContext(context);
      patchContext(context, decode(this.#keptChanges));
    }
    let text = segment.history.kept.get(callPath);
    if (text === undefined) {
      await segment.lease.confirm();
      // A run that is being suspended or handed over starts no new call. The agent stops here, and later replays to here.
      if (attempt.over || segment.holdsBack) this.#refuse(key);
      text = encode(await work(), `Step "${path}": ${key}`);
      // A tool whose sub-agent was stopped has not finished, whatever it made of that.
      if (attempt.over || this.#refused.some((inner) => inner.startsWith(`${key}/`))) this.#refuse(key);
      if (context) this.#keepChanges(context);
      segment.record({ type: "keep", path: callPath, text });
      await segment.checkpoint(true);
    }
    // If the step fails with nothing after this answer, the answer was at fault, and a retry must not replay it.
    if (/^model\/\d+$/.test(key)) attempt.forget = callPath;
    return decode(text);
  }

  idempotencyKey(key: string): string {
    const { segment, path } = this.#attempt.place;
    return segment.idempotencyKey(`${path}#${key}`);
  }

  async approval(key: string, question: ApprovalQuestion): Promise<ApprovalDecision | undefined> {
    const { segment, path: stepPath } = this.#attempt.place;
    const path = `${stepPath}#${key}`;
    const answer = segment.history.answers.get(path);
    if (answer !== undefined) return decode(answer);
    const reason = `The tool "${question.toolName}" needs approval.`;
    this.unanswered.push({ path, reason, data: encode(question), approval: true, resumeSchema: APPROVAL_JSON_SCHEMA });
    return undefined;
  }

  get #keptChanges(): Encoded {
    const { segment, path } = this.#attempt.place;
    return segment.history.kept.get(`${path}#context`) ?? "[]";
  }

  /** Each entry has all the changes so far. The agent's context shares objects with the run's, so that is stored too. */
  #keepChanges(context: UserContext): void {
    const { segment, path } = this.#attempt.place;
    const text = encode(diffFields(this.#given ?? new Map(), encodeContext(context)) ?? []);
    if (text !== this.#keptChanges)
      segment.record({ type: "keep", path: `${path}#context`, text, context: segment.contextChanges() });
  }

  #refuse(key: string): never {
    this.#refused.push(key);
    this.#attempt.interrupted = true;
    throw new KeelsonError("WORKFLOW_SUSPENDED", "The run has stopped here for now.");
  }
}
