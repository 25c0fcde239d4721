export const OBSERVABILITY = {
  name: "@keelson/observability",
  exported: "createObservability",
  option: "observability: createObservability()",
};

export interface Trace {
  traceId: string;
  name: string;
  entityType?: "agent" | "workflow";
  entityId?: string;
  status: "ok" | "error" | "running";
  startTime: number;
  durationMs: number;
  spanCount: number;
  errorCount: number;
  inputTokens: number;
  outputTokens: number;
  userId?: string;
  conversationId?: string;
  executionId?: string;
}

export interface Span {
  spanId: string;
  parentSpanId?: string;
  name: string;
  startTime: number;
  /** Absent while it runs. */
  endTime?: number;
  status: Trace["status"];
  statusMessage?: string;
  attributes: Record<string, unknown>;
  events?: { name: string; time: number; attributes?: Record<string, unknown> }[];
}

export function tokensOf({ attributes }: Span): { input: number; output: number } | undefined {
  const [input, output] = [attributes["gen_ai.usage.input_tokens"], attributes["gen_ai.usage.output_tokens"]];
  return input === undefined && output === undefined
    ? undefined
    : { input: Number(input ?? 0), output: Number(output ?? 0) };
}
