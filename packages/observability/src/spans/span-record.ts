import type { Attributes } from "@opentelemetry/api";

/** A span as it is stored and served. Times are milliseconds since 1970. */
export interface SpanRecord {
  traceId: string;
  spanId: string;
  /** It may name a span that is not stored here, such as the caller's. */
  parentSpanId?: string;
  name: string;
  kind: "internal" | "server" | "client" | "producer" | "consumer";
  startTime: number;
  /** Absent while it runs. */
  endTime?: number;
  status: "ok" | "error" | "running";
  statusMessage?: string;
  attributes: Attributes;
  events?: { name: string; time: number; attributes: Attributes }[];
  links?: { traceId: string; spanId: string }[];
}

export interface Entity {
  entityType: "agent" | "workflow";
  entityId: string;
}

export interface SpanEvent extends Partial<Entity> {
  type: "span:start" | "span:end";
  span: SpanRecord;
}

export function entityOf(attributes: Attributes): Entity | undefined {
  const workflowId = attributes["keelson.workflow.id"];
  if (typeof workflowId === "string") return { entityType: "workflow", entityId: workflowId };
  const agentId = attributes["gen_ai.agent.id"];
  return typeof agentId === "string" ? { entityType: "agent", entityId: agentId } : undefined;
}
