import { useEffect } from "preact/hooks";
import { readEvents } from "../api/read-events.ts";
import { send } from "../api/request.ts";
import type { Run } from "../api/shapes.ts";
import { POLL_MS, type Resource, useGet } from "../api/use-resource.ts";
import { hasEnded, type RunId, runRoute } from "./run-actions.ts";

/** A run's stored state, read again after each of its events. Polling covers a stream that breaks. */
export function useRun(id: RunId): Resource<Run> {
  const route = runRoute(id);
  const run = useGet<Run>(`${route}/state`, undefined, POLL_MS);
  const follows = run.data && !hasEnded(run.data) && !run.error;
  useEffect(() => {
    if (!follows) return;
    let stream: AbortController | undefined;
    // A browser has six connections to a host for all of its tabs, so a hidden tab gives its own up.
    function follow() {
      stream?.abort();
      if (document.hidden) return;
      stream = new AbortController();
      send(`${route}/stream`, { query: { fromSequence: run.data?.lastSequence }, signal: stream.signal })
        .then((response) => readEvents(response, run.reload))
        .catch(() => {});
    }
    follow();
    document.addEventListener("visibilitychange", follow);
    return () => {
      stream?.abort();
      document.removeEventListener("visibilitychange", follow);
    };
  }, [route, follows]);
  return run;
}
