import type { LanguageModelUsage } from "ai";
import type { ApprovalDecision } from "../agent/call-journal.ts";
import { toJsonValue } from "../codec/to-json-value.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { messageOf, toError } from "../errors/message-of.ts";
import { RateLimitExceededError } from "../rate-limit/index.ts";
import { validate } from "../schema/validate.ts";
import type { AgentStreamPart } from "../stream/stream-part.ts";
import { guardrailNotice } from "../telemetry/describe-error.ts";
import { failSpan } from "../telemetry/in-span.ts";
import { inToolSpan } from "../telemetry/tool-span.ts";
import { hooksFor } from "../turn/hooks.ts";
import { ToolDeniedError } from "./tool-denied-error.ts";
import { ToolPause, type ToolRun } from "./tool-run.ts";

/** How one attempt at a tool call ended. It is plain data, so that a journal can keep it. */
export type ToolOutcome = { usage?: LanguageModelUsage; bail?: string } & (
  | { kind: "result"; output: unknown }
  | { kind: "error"; error: Error }
  | { kind: "denied"; decision: ApprovalDecision }
  /** `started` tells a tool that paused itself from one that needs approval before it starts. */
  | { kind: "waiting"; started: boolean; details?: unknown; state?: unknown }
);

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

async function execute(run: ToolRun): Promise<unknown> {
  const { tool, turn, options } = run;
  let output: unknown = await tool.execute?.(run.call.input, options);
  if (isAsyncIterable(output)) {
    const progress = output;
    output = undefined;
    for await (output of progress) {
      turn.signal.throwIfAborted();
      turn.emit({ ...run.call, type: "tool-result", output, preliminary: true } as AgentStreamPart);
    }
  }
  if (!tool.outputSchema) return output;
  return validate(tool.outputSchema, output, "TOOL_OUTPUT_INVALID", `Tool "${tool.name}" returned bad output`);
}

async function executeWithHooks(run: ToolRun): Promise<unknown> {
  const { tool, turn, options } = run;
  const own = { tool, args: run.call.input, options };
  const event = { ...own, agent: turn.agent, context: turn.context };
  let end: { output: unknown; error: Error | undefined };
  const replace = (change: unknown) => {
    if (typeof change === "object" && change !== null && "output" in change)
      end = { output: change.output, error: undefined };
  };
  try {
    await tool.hooks?.onStart?.(own);
    for (const hook of hooksFor(turn, "onToolStart")) await hook(event);
    end = { output: await execute(run), error: undefined };
  } catch (thrown) {
    if (thrown instanceof ToolPause || thrown instanceof ToolDeniedError || run.fatal) throw thrown;
    const error = toError(thrown);
    end = { output: undefined, error };
    for (const hook of hooksFor(turn, "onToolError")) replace(await hook({ ...event, error, originalError: thrown }));
  }
  if (tool.hooks?.onEnd) replace(await tool.hooks.onEnd({ ...own, ...end }));
  for (const hook of hooksFor(turn, "onToolEnd")) replace(await hook({ ...event, ...end }));
  if (end.error) throw end.error;
  return end.output;
}

async function needsApproval({ tool, call, options, decision }: ToolRun): Promise<boolean> {
  if (decision) return false;
  return Boolean(
    typeof tool.needsApproval === "function" ? await tool.needsApproval(call.input, options) : tool.needsApproval,
  );
}

/** Rejects only for what ends the whole call: an abort, a denial, a rate limit, or a fatal fault in a sub-agent. */
export function runTool(run: ToolRun): Promise<ToolOutcome> {
  const { turn, tool, decision } = run;
  if (decision?.approved === false && !run.options.toolContext.resumed)
    return Promise.resolve({ kind: "denied", decision });
  return inToolSpan(run, async (span): Promise<ToolOutcome> => {
    try {
      if (await needsApproval(run)) return { kind: "waiting", started: false };
      await turn.setup.rateLimiter?.acquire(`tool:${tool.name}`, {
        userId: turn.context.userId,
        signal: turn.signal,
        logger: turn.context.logger,
      });
      turn.signal.throwIfAborted();
      run.admitted = true;
      const output = await executeWithHooks(run);
      checkReadable(tool.name, output);
      return { kind: "result", output, usage: run.usage?.total, bail: run.bail };
    } catch (error) {
      const usage = run.usage?.total;
      if (error instanceof ToolPause) return { kind: "waiting", started: true, ...error.request, usage };
      turn.signal.throwIfAborted();
      if (error instanceof ToolDeniedError || run.fatal || (!run.admitted && error instanceof RateLimitExceededError))
        throw error;
      failSpan(span, error);
      turn.context.logger.debug("A tool failed.", { toolName: tool.name, error });
      // The reason can quote what an agent inside the tool was kept from saying.
      const notice = guardrailNotice(error);
      return { kind: "error", error: notice ? new Error(notice) : toError(error), usage };
    }
  });
}

function checkReadable(toolName: string, output: unknown): void {
  try {
    toJsonValue(output);
  } catch (cause) {
    throw new KeelsonError(
      "TOOL_OUTPUT_INVALID",
      `Tool "${toolName}" ran, but its output is not JSON: ${messageOf(cause)}`,
      { cause },
    );
  }
}
