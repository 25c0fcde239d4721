import { checkInput } from "../../guardrails/check-input.ts";
import { checkOutput } from "../../guardrails/check-output.ts";
import type { GuardScope } from "../../guardrails/guard-scope.ts";
import type { InputGuardrail, OutputGuardrail } from "../../guardrails/guardrail.ts";
import type { Logger } from "../../logging/logger.ts";
import { validate } from "../../schema/validate.ts";
import { currentTraceparent } from "../../telemetry/traceparent.ts";
import type { Definition } from "./definition.ts";
import type { RunState } from "./step-context.ts";

export interface WorkflowGuardrails {
  inputGuardrails?: InputGuardrail<unknown>[];
  outputGuardrails?: OutputGuardrail[];
}

export function toGuardScope(state: Omit<RunState, "usage">, logger: Logger): GuardScope {
  const { executionId: operationId, userId, conversationId, context, input } = state;
  const traceId = currentTraceparent()?.split("-")[1] ?? crypto.randomUUID().replaceAll("-", "");
  const abortController = new AbortController();
  return {
    operation: "workflow",
    context: { operationId, traceId, userId, conversationId, context, logger, abortController, isActive: true, input },
  };
}

/** The input as the first step gets it: parsed by the schema, then passed by the guardrails. */
export async function acceptInput(definition: Definition, given: unknown, scope: () => GuardScope): Promise<unknown> {
  const { id, input: schema, inputGuardrails = [] } = definition;
  const input = schema
    ? await validate(schema, given, "WORKFLOW_INPUT_INVALID", `Workflow "${id}" got bad input`)
    : given;
  return inputGuardrails.length > 0 ? checkInput(inputGuardrails, input, scope()) : input;
}

/** The result as the caller gets it: passed by the guardrails, then parsed by the schema. */
export async function acceptResult(definition: Definition, given: unknown, scope: () => GuardScope): Promise<unknown> {
  const { id, result: schema, outputGuardrails = [] } = definition;
  const result = outputGuardrails.length > 0 ? await checkOutput(outputGuardrails, given, scope()) : given;
  return schema ? validate(schema, result, "WORKFLOW_RESULT_INVALID", `Workflow "${id}" gave a bad result`) : result;
}
