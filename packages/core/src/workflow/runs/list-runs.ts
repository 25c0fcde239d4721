import { checkChoice } from "../../errors/check-choice.ts";
import { checkInteger } from "../../errors/check-number.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { toError } from "../../errors/message-of.ts";
import type { RunFilter, RunStatus } from "../../storage/run-store.ts";
import { restartRun } from "./control-run.ts";
import type { Engine } from "./engine.ts";
import type { RunQuery } from "./run-options.ts";
import type { RunPage, WorkflowRestartAllResult } from "./run-types.ts";
import { toSummary } from "./run-views.ts";
import type { RunData } from "./stored-run.ts";

const STATUSES: RunStatus[] = ["running", "sleeping", "suspended", "completed", "cancelled", "error"];
const MAX_LIMIT = 1000;
const RESTARTS_AT_ONCE = 50;

function toFilter({ status, userId, from, to, metadata = {} }: RunQuery): RunFilter {
  const statuses = status === undefined ? undefined : [status].flat();
  for (const one of statuses ?? []) checkChoice("status", one, STATUSES);
  for (const [name, date] of Object.entries({ from, to })) {
    if (date !== undefined && !(date instanceof Date && !Number.isNaN(date.getTime()))) {
      throw new KeelsonError("OPTION_INVALID", `${name} must be a valid Date.`);
    }
  }
  const labels = Object.fromEntries(
    Object.entries(metadata).map(([name, value]) => [`metadata.${name}`, String(value)]),
  );
  return { statuses, owner: userId, from: from?.getTime(), to: to?.getTime(), labels };
}

/** Lists across workflows, which may each have a store of their own. */
export async function listRuns(engines: Engine[], query: RunQuery): Promise<RunPage> {
  const { limit = 50, offset = 0 } = query;
  checkInteger("limit", limit, 0);
  checkInteger("offset", offset, 0);
  if (limit > MAX_LIMIT) throw new KeelsonError("OPTION_INVALID", `limit must be at most ${MAX_LIMIT}, not ${limit}.`);
  const shared = toFilter(query);
  const asked = engines.filter(({ definition }) => (query.workflowId ?? definition.id) === definition.id);
  const skip = asked.length === 1 ? offset : 0;
  const pages = await Promise.all(
    asked.map(({ definition, storage: { runs } }) => {
      const filter = { ...shared, workflowId: definition.id };
      return Promise.all([
        runs.list<RunData>({ ...filter, offset: skip, limit: offset - skip + limit }),
        runs.count(filter),
      ]);
    }),
  );
  // The sort is stable, so runs of one workflow that began together stay in the store's order.
  const merged = pages.flatMap(([runs]) => runs).sort((a, b) => b.createdAt - a.createdAt);
  const runs = merged.slice(offset - skip, offset - skip + limit).map(toSummary);
  return { runs, total: pages.reduce((sum, [, count]) => sum + count, 0) };
}

/** Restarts each running or sleeping run, and goes on past those that fail. It does not wait out sleeps. */
export async function restartAll(engines: Engine[]): Promise<WorkflowRestartAllResult> {
  const active: { engine: Engine; executionId: string }[] = [];
  for (const engine of engines) {
    const filter: RunFilter = { workflowId: engine.definition.id, statuses: ["running", "sleeping"] };
    const { runs } = engine.storage;
    for (const { id } of await runs.list({ ...filter, limit: await runs.count(filter) }))
      active.push({ engine, executionId: id });
  }
  const result: WorkflowRestartAllResult = { restarted: [], failed: [] };
  const work = async () => {
    for (let next = active.pop(); next; next = active.pop()) {
      const { engine, executionId } = next;
      await restartRun(engine, executionId).then(
        () => result.restarted.push(executionId),
        (error) => result.failed.push({ executionId, workflowId: engine.definition.id, error: toError(error) }),
      );
    }
  };
  await Promise.all(Array.from({ length: RESTARTS_AT_ONCE }, work));
  return result;
}
