import { encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { messageOf } from "../../errors/message-of.ts";
import { validate } from "../../schema/validate.ts";
import { checkKey } from "../../storage/check-key.ts";
import type { RecordQuery, RecordStore, StoredRecord } from "../../storage/record-store.ts";
import { updateRecord } from "../../storage/update-record.ts";
import type { Engine } from "../runs/engine.ts";
import { signalLog } from "../runs/run-logs.ts";
import { draftRun, queueRun } from "../runs/start-run.ts";
import type { DispatchJob } from "./dispatcher.ts";

const COLLECTION = "workflow-schedules";

export interface ScheduleConfig<Input = unknown> {
  /** Unique within the workflow. Default: `default`. */
  id?: string;
  /** Five fields, or six with seconds first. */
  cron: string;
  /** An IANA name such as `Europe/Oslo`. Default: `UTC`. */
  timezone?: string;
  input?: Input;
  userId?: string;
  context?: Record<string, unknown>;
  metadata?: Record<string, unknown>;
}

export interface WorkflowSchedule extends ScheduleConfig {
  id: string;
  workflowId: string;
  timezone: string;
  nextRunAt: Date;
  /** Whether it comes from the workflow's `schedules`, and goes when it is removed there. */
  declared: boolean;
}

/** The record's rank is the next tick. */
type Stored = Omit<WorkflowSchedule, "nextRunAt">;

const recordId = (workflowId: string, id: string) => JSON.stringify([workflowId, id]);
const executionIdOf = ({ workflowId, id }: Stored, tick: number) =>
  `${encodeURIComponent(workflowId)}:${encodeURIComponent(id)}:${new Date(tick).toISOString()}`;
const toJob = ({ workflowId, id }: Stored, at: number): DispatchJob => ({ kind: "schedule", workflowId, id, at });
const toWrite = (value: Stored, rank: number) => ({
  value,
  rank,
  owner: value.userId,
  labels: { workflowId: value.workflowId },
});

function invalid({ workflowId, id }: Stored, fault: string, cause?: unknown): KeelsonError {
  return new KeelsonError("SCHEDULE_INVALID", `Schedule "${id}" of workflow "${workflowId}" ${fault}`, { cause });
}

async function nextTick(schedule: Stored, after: number): Promise<number | undefined> {
  const { cron, timezone } = schedule;
  // Loaded on demand, so that an app with no schedule does not pay for it at start-up.
  const { Cron } = await import("croner");
  try {
    return new Cron(cron, { timezone, mode: "5-or-6-parts" }).nextRun(new Date(after))?.getTime();
  } catch (cause) {
    throw invalid(schedule, `cannot use "${cron}" in ${timezone}: ${messageOf(cause)}`, cause);
  }
}

async function* readSchedules(records: RecordStore, query: RecordQuery): AsyncGenerator<StoredRecord<Stored>> {
  let cursor: string | undefined;
  do {
    const page = await records.list<Stored>(COLLECTION, { ...query, cursor });
    yield* page.records;
    cursor = page.cursor;
  } while (cursor);
}

/** Checks a schedule, and resolves to the function that stores it. */
export async function prepareSchedule(
  engine: Engine,
  config: ScheduleConfig,
  declared: boolean,
): Promise<() => Promise<WorkflowSchedule>> {
  const { definition, storage, runtime } = engine;
  const { id = "default", cron, timezone = "UTC", input, userId, context, metadata } = config;
  const schedule: Stored = {
    id,
    workflowId: definition.id,
    cron,
    timezone,
    input,
    userId,
    context,
    metadata,
    declared,
  };
  checkKey("The schedule's id", id);
  checkKey("The schedule's id, with the workflow's,", signalLog(executionIdOf(schedule, 0)));
  const first = await nextTick(schedule, Date.now());
  if (first === undefined) throw invalid(schedule, `never fires: no date fits "${cron}".`);
  if (definition.input)
    await validate(definition.input, input, "WORKFLOW_INPUT_INVALID", `Schedule "${id}" has bad input`);
  encode({ input, context, metadata }, "schedule");
  return async () => {
    let tick = first;
    await updateRecord<Stored>(storage.records, COLLECTION, recordId(definition.id, id), (current) => {
      // Saving the same times again must not drop a tick that is overdue.
      tick = current?.value.cron === cron && current.value.timezone === timezone ? current.rank : first;
      return toWrite(schedule, tick);
    });
    runtime.dispatch(toJob(schedule, tick));
    return { ...schedule, nextRunAt: new Date(tick) };
  };
}

export async function listSchedules({ definition, storage }: Engine): Promise<WorkflowSchedule[]> {
  const schedules: WorkflowSchedule[] = [];
  for await (const { value, rank } of readSchedules(storage.records, {
    labels: { workflowId: definition.id },
    limit: 500,
  })) {
    schedules.push({ ...value, nextRunAt: new Date(rank) });
  }
  return schedules;
}

export async function deleteSchedule(
  { definition, storage, runtime, forerunner }: Engine,
  id: string,
): Promise<boolean> {
  const wasUnmoved = forerunner !== undefined && (await deleteSchedule(forerunner, id));
  const deleted = await storage.records.delete(COLLECTION, recordId(definition.id, id));
  // Has the dispatcher look again, so that its timer no longer keeps the process alive.
  if (deleted) runtime.dispatch({ kind: "schedule", workflowId: definition.id, id, at: Date.now() });
  return deleted || wasUnmoved;
}

/** Moves the schedules that were made before the workflow had an app into that app's storage. */
export async function takeOverSchedules(engine: Engine): Promise<void> {
  const { forerunner } = engine;
  if (!forerunner || forerunner.storage === engine.storage) return;
  const { records } = engine.storage;
  const query = { labels: { workflowId: engine.definition.id }, limit: 500 };
  for await (const { id, value, rank } of readSchedules(forerunner.storage.records, query)) {
    // Whatever was scheduled or removed since the app was made is newer.
    const ifVersion = await records.put(COLLECTION, { id, ...toWrite(value, rank) }, { ifVersion: 0 });
    if (!(await deleteSchedule(forerunner, value.id)) && ifVersion) await records.delete(COLLECTION, id, { ifVersion });
    engine.runtime.dispatch(toJob(value, rank));
  }
}

export async function dueSchedules(
  records: RecordStore,
  query: { workflowIds: string[]; until: number; limit: number },
): Promise<DispatchJob[]> {
  const jobs: DispatchJob[] = [];
  for await (const { value, rank } of readSchedules(records, { maxRank: query.until, limit: query.limit })) {
    if (query.workflowIds.includes(value.workflowId) && jobs.push(toJob(value, rank)) >= query.limit) break;
  }
  return jobs;
}

/** A tick names its run, so however many workers fire it, and wherever one dies, the store accepts that run once. */
export async function fireSchedule(engine: Engine, id: string): Promise<void> {
  const { records } = engine.storage;
  const record = await records.get<Stored>(COLLECTION, recordId(engine.definition.id, id));
  if (!record || record.rank > Date.now()) return;
  const { value: schedule, rank: tick, version: ifVersion } = record;
  const { input, userId, context } = schedule;
  const metadata = { ...schedule.metadata, scheduleId: id, scheduledFor: new Date(tick).toISOString() };
  const draft = await draftRun(engine, input, {
    executionId: executionIdOf(schedule, tick),
    userId,
    context,
    metadata,
  }).catch((error) =>
    engine.logger.error(`Schedule "${id}" skips a tick, because the workflow refused its input.`, { error }),
  );
  try {
    // The timer that led here belongs to whichever trace happened to set it.
    if (draft) await queueRun(engine, { ...draft, data: { ...draft.data, traceparent: undefined } });
  } catch (error) {
    if (!KeelsonError.is(error, "RUN_EXISTS")) throw error;
  }
  const next = await nextTick(schedule, Date.now());
  if (next === undefined) await records.delete(COLLECTION, record.id, { ifVersion });
  else if (await records.put(COLLECTION, { id: record.id, ...toWrite(schedule, next) }, { ifVersion })) {
    engine.runtime.dispatch(toJob(schedule, next));
  }
}
