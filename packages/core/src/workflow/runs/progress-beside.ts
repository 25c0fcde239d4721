import type { StepType } from "../definition/step.ts";
import { type Entry, stepPathOf } from "../journal/entry.ts";
import { StepRecords } from "../journal/step-records.ts";

const SIDE_BY_SIDE = new Set<StepType | undefined>(["foreach", "all", "branch"]);
const PROGRESS = new Set<Entry["type"]>(["start", "keep", "done", "ask", "answer"]);

const hasEffects = (entry: Entry) =>
  Boolean(("state" in entry && entry.state) || ("context" in entry && entry.context));

/** For a step that failed, what the items and branches beside it achieved after its `start`. */
export function progressBeside(entries: Entry[], start: Entry): Entry[] {
  if (!entries.some(({ type, path }) => type === "fail" && path === start.path)) return [];
  const steps = new StepRecords();
  for (const entry of entries) if (entry.type === "start") steps.start(entry);
  const copied: Entry[] = [];
  for (const entry of entries.slice(entries.indexOf(start) + 1)) {
    const isBeside = SIDE_BY_SIDE.has(steps.fork(stepPathOf(entry.path), start.path)?.type);
    if (isBeside && PROGRESS.has(entry.type)) copied.push(entry);
    // What follows rests on something that the new run will do again.
    else if (hasEffects(entry) || entry.path.endsWith("#bail")) break;
  }
  return copied;
}
