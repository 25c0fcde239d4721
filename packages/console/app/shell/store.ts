import { useEffect, useState } from "preact/hooks";

/** A value that outlives the components which show it. */
export class Store<T> {
  #value: T;
  readonly #listeners = new Set<() => void>();

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }

  set(value: T): void {
    this.#value = value;
    for (const listener of [...this.#listeners]) listener();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }
}

export function useStore<T>(store: Store<T>): T {
  const [, show] = useState(() => store.value);
  useEffect(() => {
    const update = () => show(() => store.value);
    update();
    return store.subscribe(update);
  }, [store]);
  return store.value;
}

/** Kept by the browser. Where it refuses storage, the value lasts until the page is closed. */
export function savedStore(area: "localStorage" | "sessionStorage", name: string, usual: string): Store<string> {
  const store = new Store(usual);
  try {
    store.set(window[area].getItem(name) ?? usual);
    store.subscribe(() => window[area].setItem(name, store.value));
  } catch {}
  return store;
}
