import type { Span } from "@opentelemetry/api";
import type { ToolOutcome } from "../tools/run-tool.ts";
import type { ToolRun } from "../tools/tool-run.ts";
import { noteCaller } from "./agent-spans.ts";
import { captureValue } from "./capture.ts";
import { inSpan } from "./in-span.ts";
import { measured } from "./metrics.ts";

export function inToolSpan(
  { turn, tool, call }: ToolRun,
  work: (span: Span) => Promise<ToolOutcome>,
): Promise<ToolOutcome> {
  const attributes = {
    "gen_ai.operation.name": "execute_tool",
    "gen_ai.tool.name": tool.name,
    "gen_ai.agent.id": turn.agent.id,
  };
  const recorded = async (span: Span) => {
    span.setAttributes({ "gen_ai.tool.call.id": call.toolCallId, "gen_ai.tool.type": "function" });
    // `callTool` has no agent's span around it.
    if (!turn.span) noteCaller(turn);
    captureValue("gen_ai.tool.call.arguments", call.input);
    const outcome = await work(span);
    if (outcome.kind === "result") captureValue("gen_ai.tool.call.result", outcome.output);
    if (outcome.kind === "waiting") span.setAttribute("keelson.tool.waiting", true);
    return outcome;
  };
  const spec = { name: `execute_tool ${tool.name}`, attributes, telemetry: turn.setup.app?.telemetry };
  return measured("tool", attributes, () => inSpan(spec, (span) => (span.isRecording() ? recorded : work)(span)));
}
