import type { StepType } from "../definition/step.ts";
import type { StepStatus } from "../runs/run-types.ts";
import { type Encoded, type Entry, joinPath, parentPathOf } from "./entry.ts";

export interface StepRecord {
  path: string;
  id: string;
  name?: string;
  type: StepType;
  index: number;
  status: StepStatus;
  input: Encoded;
  /** The output, or the error. */
  outcome?: Encoded;
  retryCount: number;
  startAt: number;
  endAt?: number;
  /** The journal position at which it ended. The lowest among a race's steps wins. */
  endPosition?: number;
  /** The paths of the questions that it has asked. */
  asked?: string[];
  children?: StepRecord[];
}

/** The steps that a run has started, by path and in that order. */
export class StepRecords extends Map<string, StepRecord> {
  /** The step with an id that finished last below a path, under `path#id`. */
  readonly #latest = new Map<string, StepRecord>();

  start({ path, id, name, step: type, index, text: input, at }: Extract<Entry, { type: "start" }>): void {
    const above = parentPathOf(path);
    // Below a loop, the segment above a step is the number of the pass.
    const parent = this.get(above) ?? this.get(parentPathOf(above));
    const record: StepRecord = { path, id, name, type, index, status: "running", input, retryCount: 0, startAt: at };
    this.set(path, record);
    if (!parent) return;
    parent.children ??= [];
    parent.children.push(record);
  }

  /** Ends a step, and cancels what is unfinished inside it. `onEnd` hears of each. */
  end(
    record: StepRecord,
    ending: Pick<StepRecord, "status" | "outcome" | "endAt" | "endPosition">,
    onEnd: (record: StepRecord) => void,
  ): void {
    Object.assign(record, ending);
    onEnd(record);
    for (const child of record.children ?? [])
      if (child.endAt === undefined) this.end(child, { status: "cancelled", endAt: ending.endAt }, onEnd);
    if (ending.status === "cancelled") return;
    for (let above = record.path; above !== ""; ) {
      above = parentPathOf(above);
      this.#latest.set(`${above}#${record.id}`, record);
    }
  }

  /** The step in which two paths part, if neither is inside the other. */
  fork(a: string, b: string): StepRecord | undefined {
    const [first, second] = [a.split("/"), b.split("/")];
    const depth = first.findIndex((key, index) => key !== second[index]);
    return depth > 0 && depth < second.length ? this.get(first.slice(0, depth).join("/")) : undefined;
  }

  /** Looks outward from `path`, so that one item of a `foreach` finds its own steps and never a neighbour's. */
  nearest(id: string, path: string): StepRecord | undefined {
    for (let above = path; ; above = parentPathOf(above)) {
      const latest = this.#latest.get(`${above}#${id}`);
      const record =
        latest && this.fork(latest.path, path)?.type !== "foreach" ? latest : this.get(joinPath(above, id));
      if (record?.endAt !== undefined) return record;
      if (above === "") return undefined;
    }
  }
}
