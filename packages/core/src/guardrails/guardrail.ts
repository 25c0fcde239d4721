import type { LanguageModelUsage, TextStreamPart, ToolSet } from "ai";
import type { Awaitable, Optional } from "../async/awaitable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { GuardedInput, GuardScope } from "./guard-scope.ts";
import { sides } from "./sides.ts";

export type GuardrailSeverity = "info" | "warning" | "critical";
export type GuardrailAction = "allow" | "modify" | "block";

export interface GuardrailInfo {
  id?: string;
  name?: string;
  description?: string;
  tags?: string[];
  severity?: GuardrailSeverity;
}

export interface GuardrailResult {
  /** False blocks, whatever `action` says. */
  pass: boolean;
  action?: GuardrailAction;
  /** Why it blocked. It reaches the caller in the error. */
  message?: string;
  metadata?: Record<string, unknown>;
}

export interface InputGuardrailResult<T = GuardedInput> extends GuardrailResult {
  modifiedInput?: T;
}

export interface OutputGuardrailResult<T = unknown> extends GuardrailResult {
  modifiedOutput?: T;
}

export interface InputGuardrailArgs<T = GuardedInput> extends GuardScope {
  /** As the guardrails before this one left it. */
  input: T;
  /** The string itself, the text of the user's messages, or other data as JSON. */
  inputText: string;
  originalInput: T;
  originalInputText: string;
}

export interface OutputGuardrailArgs<T = unknown> extends GuardScope {
  /** As the guardrails before this one left it. */
  output: T;
  /** The string itself, or other data as JSON. */
  outputText: string;
  originalOutput: T;
  originalOutputText: string;
  /** Absent in streams, whose usage is known only after the text. */
  usage?: LanguageModelUsage;
}

export interface OutputGuardrailStreamArgs extends GuardScope {
  /** A `text-start`, `text-delta` or `text-end`. */
  part: TextStreamPart<ToolSet>;
  /** Every part that this guardrail has been given, ending with `part`. */
  streamParts: readonly TextStreamPart<ToolSet>[];
  /** This guardrail's own notes, empty at the start of each model call. */
  state: Record<string, unknown>;
  /** Blocks the output. */
  abort(reason?: string): never;
}

// Handlers are declared as methods so that a guardrail for one type fits a list that guards any type.
export interface InputGuardrailDefinition<T = GuardedInput> extends GuardrailInfo {
  /** `parallel` runs beside the model, whose output waits for it. It can block but not modify. Default: `blocking`. */
  execution?: "blocking" | "parallel";
  handler(args: InputGuardrailArgs<T>): Awaitable<InputGuardrailResult<T>>;
}

export interface OutputGuardrailDefinition<T = unknown> extends GuardrailInfo {
  handler?(args: OutputGuardrailArgs<T>): Awaitable<OutputGuardrailResult<T>>;
  /** Returns the part to show, several parts, `null` to drop it, or nothing to let it pass. */
  streamHandler?(args: OutputGuardrailStreamArgs): Optional<TextStreamPart<ToolSet> | TextStreamPart<ToolSet>[] | null>;
}

export type InputGuardrail<T = GuardedInput> = InputGuardrailDefinition<T> | InputGuardrailDefinition<T>["handler"];
export type OutputGuardrail<T = unknown> =
  OutputGuardrailDefinition<T> | NonNullable<OutputGuardrailDefinition<T>["handler"]>;

export function createInputGuardrail<T = GuardedInput>(
  definition: InputGuardrailDefinition<T>,
): InputGuardrailDefinition<T> {
  if (typeof definition.handler !== "function")
    throw new KeelsonError("OPTION_INVALID", "An input guardrail needs a handler function.");
  sides.set(definition, "input");
  return definition;
}

export function createOutputGuardrail<T = unknown>(
  definition: OutputGuardrailDefinition<T>,
): OutputGuardrailDefinition<T> {
  if (typeof (definition.handler ?? definition.streamHandler) !== "function")
    throw new KeelsonError("OPTION_INVALID", "An output guardrail needs a handler or a streamHandler function.");
  sides.set(definition, "output");
  return definition;
}
