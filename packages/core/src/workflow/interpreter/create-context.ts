import { decode, encode } from "../../codec/codec.ts";
import { toJsonValue } from "../../codec/to-json-value.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import type { CustomEvent, StepContext, WorkflowWriter } from "../definition/step-context.ts";
import { toSnapshot } from "../runs/run-views.ts";
import type { Attempt } from "./attempt.ts";

const RESERVED_EVENT =
  /^(workflow-(start|suspended|resumed|complete|cancelled|error)|step-(start|retry|suspend|complete))$/;

function createWriter(attempt: Attempt): WorkflowWriter {
  const { segment, path } = attempt.place;
  const write = (event: CustomEvent) => {
    if (typeof event?.type !== "string" || RESERVED_EVENT.test(event.type)) {
      throw new KeelsonError(
        "WORKFLOW_EVENT_INVALID",
        `Step "${path}" wrote an event of type ${event?.type}. Give it a type of your own.`,
      );
    }
    if (!attempt.over) segment.record({ type: "emit", path, text: encode(event, "event") });
  };
  return {
    write,
    async pipeFrom(parts, { prefix = "", agentId, filter } = {}) {
      for await (const part of parts) {
        if (attempt.over) return;
        if (filter && !filter(part)) continue;
        // Parts can hold class instances, such as generated files, and the request and response with their headers.
        const { type, request: _, response: __, ...fields } = toJsonValue(part) as Record<string, unknown>;
        const { input, output = fields.text, ...metadata } = fields;
        write({ type: prefix + type, ...(agentId && { from: agentId }), input, output, metadata });
      }
    },
  };
}

/** What user code receives. Everything costly is worked out only when it is read. */
export function createContext(attempt: Attempt, data: unknown): StepContext {
  const { segment, frame, path } = attempt.place;
  const getStepData = (id: string) => {
    const record = segment.history.steps.nearest(id, path);
    return record && toSnapshot(record);
  };
  return {
    data,
    path,
    idempotencyKey: segment.idempotencyKey(attempt.key),
    retryCount: attempt.retryCount,
    resumeData: attempt.resumeData,
    get state() {
      return Object.assign(segment.runState(frame.input), { signal: attempt.signal });
    },
    get workflowState() {
      return attempt.workflowState;
    },
    get logger() {
      return segment.logger.child({ stepPath: path });
    },
    get writer() {
      return createWriter(attempt);
    },
    setWorkflowState: (next) => attempt.setWorkflowState(next),
    getStepData,
    getStepResult: <Output>(id: string) => getStepData(id)?.output as Output | undefined,
    getInitData: () => decode(frame.input),
    suspend: (first?: unknown, second?: unknown) =>
      typeof first === "string" || first === undefined
        ? attempt.end({ kind: "suspend", reason: first, data: second })
        : attempt.end({ kind: "suspend", data: first }),
    bail: (result) => attempt.end({ kind: "bail", result }),
    abort: (reason) => attempt.end({ kind: "abort", reason }),
  };
}
