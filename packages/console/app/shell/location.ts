import { path, type Query, queryString } from "../api/request.ts";
import { Store, useStore } from "./store.ts";

const hash = new Store(location.hash);
addEventListener("hashchange", () => hash.set(location.hash));

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export function href(segments: string[], query?: Query): string {
  return `#/${segments.map((segment) => path`${segment}`).join("/")}${queryString(query)}`;
}

export function navigate(target: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", target);
  hash.set(location.hash);
}

/** The page's place lives in the fragment, so that every view has an address and the server needs one page only. */
export function useLocation() {
  const [, place = "", search] = /^#?\/?([^?]*)\??(.*)$/.exec(useStore(hash)) ?? [];
  const segments = place.split("/").filter(Boolean).map(decode);
  const query: Record<string, string | undefined> = Object.fromEntries(new URLSearchParams(search));
  const setQuery = (changes: Query) => navigate(href(segments, { ...query, ...changes }), { replace: true });
  return { segments, query, setQuery };
}
