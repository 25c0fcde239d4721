import { useEffect, useMemo } from "preact/hooks";
import { Store, useStore } from "../shell/store.ts";
import { type Query, request, toError } from "./request.ts";

export const POLL_MS = 5000;
/** However often a reload is asked for, this long passes between two loads. */
const REST_MS = 250;

export interface Resource<T> {
  /** The last value that loaded. It stays while a later load fails. */
  data?: T;
  error?: Error;
  reload(): void;
}

function createLoader<T>(load: (signal: AbortSignal) => Promise<T>) {
  const store = new Store<{ data?: T; error?: Error }>({});
  const stop = new AbortController();
  let wanted = false;
  let busy = false;
  async function reload() {
    wanted = true;
    if (busy) return;
    busy = true;
    while (wanted && !stop.signal.aborted) {
      wanted = false;
      try {
        store.set({ data: await load(stop.signal) });
      } catch (error) {
        if (!stop.signal.aborted) store.set({ data: store.value.data, error: toError(error) });
      }
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
    }
    busy = false;
  }
  return { store, stop, reload };
}

/** Loads anew when `key` changes, and every `pollMs` while the tab is in view. Loads never overlap. */
export function useResource<T>(key: unknown, load: (signal: AbortSignal) => Promise<T>, pollMs = 0): Resource<T> {
  const { store, stop, reload } = useMemo(() => createLoader(load), [JSON.stringify(key)]);
  useEffect(() => {
    void reload();
    return () => stop.abort();
  }, [store]);
  useEffect(() => {
    if (!pollMs) return;
    const poll = () => document.hidden || reload();
    const timer = setInterval(poll, pollMs);
    document.addEventListener("visibilitychange", poll);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", poll);
    };
  }, [store, pollMs]);
  return { ...useStore(store), reload };
}

export function useGet<T>(route: string, query?: Query, pollMs = 0): Resource<T> {
  return useResource([route, query], (signal) => request<T>(route, { query, signal }), pollMs);
}
