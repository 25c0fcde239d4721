import type { ModelMessage, ToolSet, TypedToolCall } from "ai";
import type { ApprovalDecision } from "../agent/call-journal.ts";
import type { UsageMeter } from "../model/usage.ts";
import type { Turn } from "../turn/turn.ts";
import type { Tool, ToolContext, ToolExecuteOptions } from "./tool.ts";

export type ToolCall = TypedToolCall<ToolSet>;

/** Unwinds a tool that called `pause`. */
export class ToolPause extends Error {
  readonly request: Parameters<ToolContext["pause"]>[0];

  constructor(request: ToolPause["request"]) {
    super("The tool paused for an answer. Do not catch this.");
    this.request = { details: request.details, state: request.state };
  }
}

/** The answer to an earlier wait, with the state of a tool that had paused itself. */
export interface ToolResume {
  decision: ApprovalDecision;
  started: boolean;
  state?: unknown;
}

/** One attempt at one tool call. */
export interface ToolRun {
  turn: Turn;
  tool: Tool;
  call: ToolCall;
  /** Its place in the turn's journal. */
  key: string;
  options: ToolExecuteOptions;
  decision?: ApprovalDecision;
  /** Set once approval and rate limit have let it through. Until then it has had no effect. */
  admitted?: boolean;
  /** What the agents that this tool called have used. */
  usage?: UsageMeter;
  /** Set to end the turn with this text and no further model call. */
  bail?: string;
  /** Set to end the turn with this error once the tool's result is kept. */
  denial?: Error;
  /** Set before throwing an error that must end the turn, and not go back to the model. */
  fatal?: boolean;
}

const RUN = Symbol("run");

export function createToolRun(
  parts: Pick<ToolRun, "turn" | "tool" | "call" | "key">,
  messages: ModelMessage[],
  resume?: ToolResume,
): ToolRun {
  const { turn, tool, call, key } = parts;
  const toolContext: ToolContext = {
    name: tool.name,
    callId: call.toolCallId,
    messages,
    abortSignal: turn.signal,
    idempotencyKey: turn.options.journal?.idempotencyKey(key) ?? `${turn.context.operationId}/${key}`,
    pause(request) {
      throw new ToolPause(request);
    },
    resumed: resume?.started ? { ...resume.decision, state: resume.state } : undefined,
  };
  const run = { ...parts, decision: resume?.decision, options: { ...turn.context, toolContext } };
  Reflect.set(run.options, RUN, run);
  return run;
}

/** Lets the built-in tools that call other agents reach the turn that called them. */
export function runOf(options: ToolExecuteOptions | undefined): ToolRun | undefined {
  return options && Reflect.get(options, RUN);
}
