import type { ModelMessage, ProviderMetadata, ToolResultPart } from "ai";
import type { ApprovalDecision } from "../agent/call-journal.ts";
import type { OperationContext } from "../agent/operation-context.ts";
import type { Awaitable, Optional } from "../async/awaitable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { Schema } from "../schema/schema.ts";

export interface ToolContext {
  name: string;
  callId: string;
  /** What the model had been sent when it made this call. */
  messages: ModelMessage[];
  abortSignal: AbortSignal;
  /** The same each time a durable agent repeats this call. Give it to services that drop duplicates. */
  idempotencyKey: string;
  /**
   * Stops the agent until a person answers, as an approval that shows `details`. It throws, so do not catch it. With the
   * answer, whether yes or no, `execute` runs again from the top and finds `resumed` set. `state` stays on the server.
   */
  pause(request: { details?: unknown; state?: unknown }): never;
  resumed?: ApprovalDecision & { state: unknown };
}

export interface ToolExecuteOptions extends OperationContext {
  toolContext: ToolContext;
}

export interface ToolHooks<Input = unknown, Output = unknown> {
  onStart?(event: { tool: Tool; args: Input; options: ToolExecuteOptions }): Optional<never>;
  /** Runs after success and after failure. A returned `output` replaces either. */
  onEnd?(event: {
    tool: Tool;
    args: Input;
    output: Output | undefined;
    error: Error | undefined;
    options: ToolExecuteOptions;
  }): Optional<{ output?: unknown }>;
}

// Callbacks are declared as methods, which lets tools with different inputs share one `Tool[]`.
export interface ToolOptions<Input = unknown, Output = unknown> {
  name: string;
  description: string;
  parameters: Schema<Input>;
  /** Each value of an async generator is shown as progress, and the last is the result. Left out, the client runs the tool. */
  execute?(args: Input, options: ToolExecuteOptions): Awaitable<Output> | AsyncIterable<Output>;
  /** Default: the name. */
  id?: string;
  /** A result that does not fit goes to the model as the tool's failure. */
  outputSchema?: Schema;
  tags?: string[];
  needsApproval?: boolean | { check(args: Input, options: ToolExecuteOptions): Awaitable<boolean> }["check"];
  /** Chooses what the model sees of a result, for example an image. */
  toModelOutput?(result: { toolCallId: string; input: Input; output: Output }): Awaitable<ToolResultPart["output"]>;
  providerOptions?: ProviderMetadata;
  hooks?: ToolHooks<Input, Output>;
}

function faultOf({ name, parameters }: ToolOptions): string | undefined {
  if (typeof name !== "string" || name === "") return "A tool needs a name.";
  if (!parameters?.["~standard"]) return `Tool "${name}" needs parameters: a Standard Schema such as z.object({}).`;
  return undefined;
}

/** A function that a model can call, with validated input and output. */
export class Tool<Input = unknown, Output = unknown> {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: Schema<Input>;
  readonly outputSchema?: Schema;
  readonly tags: string[];
  readonly execute: ToolOptions<Input, Output>["execute"];
  readonly needsApproval: ToolOptions<Input, Output>["needsApproval"];
  readonly toModelOutput: ToolOptions<Input, Output>["toModelOutput"];
  readonly providerOptions?: ProviderMetadata;
  readonly hooks?: ToolHooks<Input, Output>;

  constructor(options: ToolOptions<Input, Output>) {
    const fault = faultOf(options);
    if (fault) throw new KeelsonError("TOOL_INVALID", fault);
    this.id = options.id ?? options.name;
    this.name = options.name;
    this.description = options.description;
    this.parameters = options.parameters;
    this.outputSchema = options.outputSchema;
    this.tags = options.tags ?? [];
    this.execute = options.execute;
    this.needsApproval = options.needsApproval;
    this.toModelOutput = options.toModelOutput;
    this.providerOptions = options.providerOptions;
    this.hooks = options.hooks;
  }
}

export function createTool<Input, Output = unknown>(options: ToolOptions<Input, Output>): Tool<Input, Output> {
  return new Tool(options);
}
