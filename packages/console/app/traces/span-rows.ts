import type { Span } from "./trace.ts";

export interface SpanRow {
  span: Span;
  depth: number;
  hasChildren: boolean;
}

/** Each span after its parent and its earlier siblings. One whose parent is not in the trace is a root. */
export function toRows(spans: Span[], collapsed: ReadonlySet<string>): SpanRow[] {
  const ids = new Set(spans.map(({ spanId }) => spanId));
  const latestFirst = spans.toSorted((a, b) => a.startTime - b.startTime).reverse();
  const below = Map.groupBy(latestFirst, ({ parentSpanId = "" }) => (ids.has(parentSpanId) ? parentSpanId : ""));
  const pending = (below.get("") ?? []).map((span) => ({ span, depth: 0 }));
  const rows: SpanRow[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const children = below.get(next.span.spanId) ?? [];
    rows.push({ ...next, hasChildren: children.length > 0 });
    if (!collapsed.has(next.span.spanId)) for (const span of children) pending.push({ span, depth: next.depth + 1 });
  }
  return rows;
}
