import type { Span } from "@opentelemetry/api";
import { decode } from "../codec/codec.ts";
import type { Definition } from "../workflow/definition/definition.ts";
import type { Children } from "../workflow/definition/step.ts";
import type { Place } from "../workflow/interpreter/place.ts";
import type { Engine } from "../workflow/runs/engine.ts";
import type { Segment } from "../workflow/runs/segment.ts";
import { capture } from "./capture.ts";
import { inSpan } from "./in-span.ts";
import { instruments, recordDuration } from "./metrics.ts";
import { scopeIn } from "./span-scope.ts";

function guardsLater(children: Children): boolean {
  for (const { node } of children.values()) {
    if (node.type === "guardrail" || guardsLater(node.children)) return true;
    if (node.kind === "workflow" && (node.definition.inputGuardrails?.length || guardsData(node.definition)))
      return true;
  }
  return false;
}

/** Whether a guardrail judges data that steps have already passed around. */
function guardsData({ outputGuardrails, children }: Definition): boolean {
  return Boolean(outputGuardrails?.length) || guardsLater(children);
}

/** Says whose run the innermost span is, and what must not show below it. */
export function noteRun(engine: Engine, { run, context }: Segment): void {
  const scope = scopeIn();
  if (!scope) return;
  scope.hidden = [context];
  scope.withheld = Boolean(engine.attached.get(run.id)?.outputGuardrails?.length) || guardsData(engine.definition);
  scope.span.setAttributes({ "user.id": run.owner || undefined, "gen_ai.conversation.id": run.data.conversationId });
}

/** `work` journals how the step ended, and that is read back here. */
export function inStepSpan({ segment, node, path, input }: Place, work: (span: Span) => Promise<void>): Promise<void> {
  const attributes = { ...segment.attributes, "keelson.step.path": path, "keelson.step.type": node.type };
  const spec = { name: `workflow.step ${node.id}`, attributes };
  if (!scopeIn() && !instruments()) return inSpan(spec, work);
  return inSpan(spec, async (span) => {
    const startedAt = performance.now();
    capture("keelson.input", (json) => json.write(decode(input)));
    await work(span);
    const { status, outcome } = segment.history.steps.get(path) ?? {};
    if (outcome === undefined) return;
    if (status !== "error") capture("keelson.output", (json) => json.write(decode(outcome)));
    const labels = { "keelson.workflow.id": segment.run.workflowId, "keelson.step.type": node.type };
    recordDuration("step", labels, startedAt, status === "error" ? { error: segment.recall(outcome) } : undefined);
  });
}
