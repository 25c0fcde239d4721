import { useState } from "preact/hooks";

export const PAGE_SIZE = 50;

export interface Paging {
  /** Where this page starts: a cursor or an offset, and nothing for the first. */
  start: string | undefined;
  number: number;
  forward(start: string): void;
  back(): void;
}

/** Goes back to the first page when `filter` changes. */
export function usePaging(filter?: unknown): Paging {
  const key = JSON.stringify(filter);
  const [state, setState] = useState({ key, starts: [] as string[] });
  const starts = state.key === key ? state.starts : [];
  return {
    start: starts.at(-1),
    number: starts.length + 1,
    forward: (start) => setState({ key, starts: [...starts, start] }),
    back: () => setState({ key, starts: starts.slice(0, -1) }),
  };
}

export function nextOffset({ start }: Paging, total: number): string | undefined {
  const next = Number(start ?? 0) + PAGE_SIZE;
  return next < total ? String(next) : undefined;
}

export function Pager(props: { paging: Paging; next?: string | null; total?: number; labels?: [string, string] }) {
  const { paging, next, total, labels = ["Previous", "Next"] } = props;
  if (paging.number === 1 && !next) return null;
  return (
    <nav class="row pager" aria-label="Pages">
      <span class="muted">
        Page {paging.number}
        {total !== undefined && ` · ${total.toLocaleString("en")} in all`}
      </span>
      <button type="button" class="button" disabled={paging.number === 1} onClick={paging.back}>
        {labels[0]}
      </button>
      <button type="button" class="button" disabled={!next} onClick={() => next && paging.forward(next)}>
        {labels[1]}
      </button>
    </nav>
  );
}
