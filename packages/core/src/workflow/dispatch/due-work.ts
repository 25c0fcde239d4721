import { sleep } from "../../async/sleep.ts";
import type { StoredRun } from "../../storage/run-store.ts";
import { advance } from "../runs/advance.ts";
import type { Engine } from "../runs/engine.ts";
import { dueAt } from "../runs/stored-run.ts";
import type { DispatchJob, DispatchWork } from "./dispatcher.ts";
import type { Runtime } from "./runtime.ts";
import { dueSchedules, fireSchedule } from "./schedules.ts";

/** A queue's clock may run this far ahead of a worker's. */
const EARLY_MS = 1000;

export function jobOf(run: StoredRun): DispatchJob {
  return {
    kind: run.status === "suspended" ? "deadline" : "run",
    workflowId: run.workflowId,
    id: run.id,
    at: dueAt(run),
  };
}

async function perform(engine: Engine, job: DispatchJob): Promise<void> {
  const early = job.at - Date.now();
  if (early > 0 && early <= EARLY_MS) await sleep(early + 1);
  if (engine.runtime.stopping.aborted) return;
  if (job.kind === "schedule") return fireSchedule(engine, job.id);
  const run = await engine.findRun(job.id);
  if (run && dueAt(run) <= Date.now()) await advance(engine, run);
}

export function dueWork(runtime: Runtime, beforeScan?: () => Promise<void>): DispatchWork {
  const { engines, logger } = runtime;
  return {
    async due({ until, limit }) {
      await beforeScan?.();
      const byStorage = Map.groupBy(engines.values(), (engine) => engine.storage);
      const found = [...byStorage].map(async ([storage, group]) => {
        const workflowIds = group.map((engine) => engine.definition.id);
        const inHand = group.reduce((sum, engine) => sum + engine.segments.size, 0);
        const runs = await storage.runs.due({ workflowIds, until, limit: limit + inHand });
        const others = runs.filter((run) => !engines.get(run.workflowId)?.segments.has(run.id));
        return [...others.map(jobOf), ...(await dueSchedules(storage.records, { workflowIds, until, limit }))];
      });
      const jobs = (await Promise.all(found)).flat();
      return jobs.sort((a, b) => a.at - b.at).slice(0, limit);
    },
    async perform(job) {
      const engine = engines.get(job.workflowId);
      if (engine) await runtime.busyWith(() => perform(engine, job));
    },
    report: (message, error) => logger.error(message, { error }),
  };
}
