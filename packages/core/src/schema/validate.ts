import { KeelsonError } from "../errors/keelson-error.ts";
import type { Schema, SchemaIssue } from "./schema.ts";

export interface FieldIssue {
  /** A dotted path such as `items.2.price`; empty for the value as a whole. */
  field: string;
  message: string;
}

const ISSUES_IN_MESSAGE = 5;

/** A value did not fit its schema. The message names the first few fields, and `issues` has all of them. */
export class ValidationError extends KeelsonError {
  override name = "ValidationError";
  readonly issues: FieldIssue[];

  /** `subject` opens the message: `Workflow "refund" got bad input`. */
  constructor(code: string, subject: string, issues: FieldIssue[]) {
    const shown = issues
      .slice(0, ISSUES_IN_MESSAGE)
      .map(({ field, message }) => `${field && ` at ${field}`}: ${message}`);
    const hidden = issues.length - shown.length;
    super(code, `${subject}${shown.join(";")}${hidden > 0 ? `; and ${hidden} more` : ""}`);
    this.issues = issues;
  }
}

function toFieldIssue({ path = [], message }: SchemaIssue): FieldIssue {
  return { field: path.map((step) => String(typeof step === "object" ? step.key : step)).join("."), message };
}

export async function findIssues(schema: Schema, value: unknown): Promise<FieldIssue[]> {
  return (await schema["~standard"].validate(value)).issues?.map(toFieldIssue) ?? [];
}

/** Resolves to the schema's output, or rejects with a `ValidationError` that has the given code. */
export async function validate<T>(schema: Schema<T>, value: unknown, code: string, subject: string): Promise<T> {
  const outcome = await schema["~standard"].validate(value);
  if (outcome.issues) throw new ValidationError(code, subject, outcome.issues.map(toFieldIssue));
  return outcome.value;
}
