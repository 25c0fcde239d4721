import {
  assistantModelMessageSchema,
  safeValidateUIMessages,
  systemModelMessageSchema,
  toolModelMessageSchema,
  type UIMessage,
  userModelMessageSchema,
} from "ai";
import type { AgentInput } from "../agent/call-options.ts";
import { messageOf } from "../errors/message-of.ts";
import { type FieldIssue, ValidationError } from "../schema/validate.ts";

interface ZodIssue {
  path: PropertyKey[];
  message: string;
  /** For a union, the issues of each alternative. */
  errors?: ZodIssue[][];
}

const modelSchemas = new Map<unknown, { safeParse(value: unknown): { error?: unknown } }>([
  ["system", systemModelMessageSchema],
  ["user", userModelMessageSchema],
  ["assistant", assistantModelMessageSchema],
  ["tool", toolModelMessageSchema],
]);

/** Of a union's alternatives, reports the one that the value's own `type` and shape point to. */
function narrow({ path, message, errors }: ZodIssue): FieldIssue {
  const isOtherKind = (issue: ZodIssue) => issue.path.join() === "type" || (issue.path.length === 0 && !issue.errors);
  const closest = errors?.filter((issues) => !issues.some(isOtherKind)).sort((a, b) => a.length - b.length)[0]?.[0];
  return closest ? narrow({ ...closest, path: [...path, ...closest.path] }) : { field: path.join("."), message };
}

function firstIssue(error: unknown): FieldIssue {
  const { issues, cause } = error as { issues?: ZodIssue[]; cause?: unknown };
  if (issues?.[0]) return narrow(issues[0]);
  return cause ? firstIssue(cause) : { field: "", message: messageOf(error).slice(0, 200) };
}

async function issueOfUiMessage(message: UIMessage): Promise<FieldIssue | undefined> {
  // The message may have no id, and gets one later.
  const checked = await safeValidateUIMessages({ messages: [{ ...message, id: message.id ?? "" }] });
  if (!checked.success) {
    const issue = firstIssue(checked.error);
    return { ...issue, field: issue.field.replace(/^0\.?/, "") };
  }
  const bad = message.parts.findIndex(
    (part) => "url" in part && part.type !== "source-url" && !("providerReference" in part) && !URL.canParse(part.url),
  );
  return bad < 0 ? undefined : { field: `parts.${bad}.url`, message: "expected an absolute URL or a data: URL" };
}

function issueOf(message: unknown): Promise<FieldIssue | undefined> | FieldIssue | undefined {
  if (typeof message !== "object" || message === null) return { field: "", message: "expected a message" };
  if ("parts" in message) return issueOfUiMessage(message as UIMessage);
  const schema = modelSchemas.get(Reflect.get(message, "role"));
  if (!schema) return { field: "role", message: "expected system, user, assistant or tool" };
  const { error } = schema.safeParse(message);
  return error ? firstIssue(error) : undefined;
}

export function invalidInput(issue: FieldIssue): ValidationError {
  return new ValidationError("INPUT_INVALID", "Bad input", [{ ...issue, field: issue.field.replace(/\.$/, "") }]);
}

/** Refuses what could not be sent to a model, before it is stored and fails every later turn as well. */
export async function checkAgentInput(input: unknown, name = "input"): Promise<AgentInput> {
  if (typeof input === "string" && input !== "") return input;
  if (!Array.isArray(input) || input.length === 0)
    throw invalidInput({ field: name, message: "expected text, or at least one message" });
  for (const [index, message] of input.entries()) {
    const issue = await issueOf(message);
    if (issue) throw invalidInput({ ...issue, field: `${name}.${index}.${issue.field}` });
  }
  return input;
}
