import { ChevronRight, CircleAlert } from "lucide";
import { useMemo, useState } from "preact/hooks";
import { formatDuration } from "../text/format.ts";
import { Icon } from "../ui/icon.tsx";
import { ShowMore } from "../ui/show-more.tsx";
import { kindOf } from "./span-kind.ts";
import { type SpanRow, toRows } from "./span-rows.ts";
import type { Span } from "./trace.ts";

const DEEPEST_INDENT = 10;

export function Waterfall({
  spans,
  selected,
  onSelect,
}: {
  spans: Span[];
  selected?: Span;
  onSelect(span: Span): void;
}) {
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(() => toRows(spans, collapsed), [spans, collapsed]);
  const start = spans.reduce((first, span) => Math.min(first, span.startTime), Infinity);
  const end = spans.reduce((last, span) => Math.max(last, span.startTime, span.endTime ?? Date.now()), start + 1);
  const percent = (ms: number) => `${(100 * ms) / (end - start)}%`;

  function fold({ span, hasChildren }: SpanRow, closed: boolean) {
    const others = [...collapsed].filter((id) => id !== span.spanId);
    if (hasChildren) setCollapsed(new Set(closed ? [...others, span.spanId] : others));
  }

  function onKey(event: KeyboardEvent, item: Element, row: SpanRow) {
    const { previousElementSibling, nextElementSibling, parentElement } = item;
    const moves: Record<string, Element | null | undefined> = {
      ArrowUp: previousElementSibling,
      ArrowDown: nextElementSibling,
      Home: parentElement?.firstElementChild,
      End: parentElement?.lastElementChild,
    };
    const target = moves[event.key];
    if (target instanceof HTMLElement) target.focus();
    else if (event.key === "ArrowLeft" || event.key === "ArrowRight") fold(row, event.key === "ArrowLeft");
    else return;
    event.preventDefault();
  }

  function draw(row: SpanRow, isTabStop: boolean) {
    const { span, depth, hasChildren } = row;
    const { icon, colour, label } = kindOf(span);
    const isOpen = !collapsed.has(span.spanId);
    const duration = span.endTime === undefined ? "running" : formatDuration(span.endTime - span.startTime);
    return (
      <div
        key={span.spanId}
        class="span"
        role="treeitem"
        tabIndex={isTabStop ? 0 : -1}
        aria-label={`${span.name}, ${duration}${span.status === "error" ? ", failed" : ""}`}
        aria-level={depth + 1}
        aria-selected={span === selected}
        aria-expanded={hasChildren ? isOpen : undefined}
        data-colour={span.status === "error" ? "bad" : colour}
        onFocus={() => onSelect(span)}
        onKeyDown={(event) => onKey(event, event.currentTarget, row)}
      >
        <span class="span-name" title={span.name} style={{ paddingLeft: `${Math.min(depth, DEEPEST_INDENT) * 12}px` }}>
          <button
            type="button"
            tabIndex={-1}
            aria-label={isOpen ? "Collapse" : "Expand"}
            disabled={!hasChildren}
            onClick={() => fold(row, isOpen)}
          >
            <Icon of={ChevronRight} />
          </button>
          <Icon of={span.status === "error" ? CircleAlert : icon} />
          <span class="clip">{label}</span>
        </span>
        <span class="track">
          <i
            data-running={span.endTime === undefined}
            style={{ left: percent(span.startTime - start), width: percent((span.endTime ?? end) - span.startTime) }}
          />
        </span>
        <span class="hint">{duration}</span>
      </div>
    );
  }

  return (
    <div class="card waterfall">
      <div class="span hint" aria-hidden="true">
        <span>Span</span>
        <span class="axis">
          <span>0</span>
          <span>{formatDuration((end - start) / 2)}</span>
          <span>{formatDuration(end - start)}</span>
        </span>
      </div>
      <ShowMore items={rows} batch={300}>
        {(shown) => {
          const tabStop = shown.find(({ span }) => span === selected) ?? shown[0];
          return (
            <div role="tree" aria-label="Spans">
              {shown.map((row) => draw(row, row === tabStop))}
            </div>
          );
        }}
      </ShowMore>
    </div>
  );
}
