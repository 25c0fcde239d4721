import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

/** Draws a long list a batch at a time, so that its length cannot freeze the page. */
export function ShowMore<T>({
  items,
  batch,
  children,
}: {
  items: T[];
  batch: number;
  children(shown: T[]): ComponentChildren;
}) {
  const [count, setCount] = useState(batch);
  return (
    <>
      {children(items.slice(0, count))}
      {items.length > count && (
        <button type="button" class="button more" onClick={() => setCount(count + batch)}>
          Show more ({(items.length - count).toLocaleString("en")} left)
        </button>
      )}
    </>
  );
}
