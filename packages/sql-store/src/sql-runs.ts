import type {
  ClaimOutcome,
  ClaimRequest,
  JournalEntry,
  NewRun,
  RunFilter,
  RunRelease,
  RunStatus,
  RunStore,
  StoredRun,
} from "@keelson/core";
import {
  checkQuery,
  checkRun,
  checkTime,
  claimWhenUnchanged,
  couldMatch,
  decode,
  encode,
  isKey,
  leaseLost,
  runExists,
} from "@keelson/core/adapter";
import { compare } from "./conditions.ts";
import type { Database } from "./database.ts";
import { allOf, forRows, raw, type Sql, sql } from "./sql.ts";

interface RunRow {
  id: string;
  workflow_id: string;
  status: RunStatus;
  owner: string | null;
  epoch: number;
  lease_until: number | null;
  wake_at: number | null;
  created_at: number;
  updated_at: number;
  labels: string;
  data: string;
}

function toRun<Data>(row: RunRow): StoredRun<Data> {
  return {
    id: row.id,
    workflowId: row.workflow_id,
    status: row.status,
    owner: row.owner ?? undefined,
    labels: JSON.parse(row.labels),
    epoch: row.epoch,
    leaseUntil: row.lease_until ?? undefined,
    wakeAt: row.wake_at ?? undefined,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    data: decode(row.data),
  };
}

/** Part of every write by a holder, so the check and the write are one step and no claim can come between them. */
function fence(id: string, epoch: number): Sql {
  if (!isKey(id)) throw leaseLost(id, epoch);
  return sql`id = ${id} AND epoch = ${epoch} AND lease_until IS NOT NULL`;
}

export class SqlRuns implements RunStore {
  readonly #db: Database;
  readonly #runs: Sql;
  readonly #labels: Sql;
  readonly #journal: Sql;

  constructor(db: Database) {
    this.#db = db;
    this.#runs = db.table("runs");
    this.#labels = db.table("run_labels");
    this.#journal = db.table("journal");
  }

  async create(run: NewRun) {
    checkRun(run);
    const { id, workflowId, status, owner, wakeAt, leaseMs, labels = {} } = run;
    const now = Date.now();
    const [epoch, leaseUntil] = leaseMs === undefined ? [0, null] : [1, now + leaseMs];
    const labelText = JSON.stringify(labels);
    const [inserted] = await this.#db.write([
      sql`
        INSERT INTO ${this.#runs}
          (id, workflow_id, status, owner, epoch, lease_until, wake_at, created_at, updated_at, labels, data)
        VALUES (${id}, ${workflowId}, ${status}, ${owner}, ${epoch}, ${leaseUntil}, ${wakeAt}, ${now}, ${now},
          ${labelText}, ${encode(run.data, "data")})
        ON CONFLICT (id) DO NOTHING RETURNING *`,
      // If the id was taken, that run has either other labels or these rows already, and gains nothing.
      ...forRows(
        Object.entries(labels),
        (v) => sql`
          INSERT INTO ${this.#labels} (run_id, name, value) SELECT r.id, v.column1, v.column2
          FROM ${this.#runs} AS r, ${v} WHERE r.id = ${id} AND r.labels = ${labelText} ON CONFLICT DO NOTHING`,
      ),
    ]);
    const row = inserted?.rows[0] as RunRow | undefined;
    if (!row) throw runExists(id);
    return toRun(row);
  }

  async get<Data>(id: string) {
    if (!isKey(id)) return undefined;
    const [row] = await this.#db.read<RunRow>(sql`SELECT * FROM ${this.#runs} WHERE id = ${id}`);
    return row && toRun<Data>(row);
  }

  claim<Data>(id: string, request: ClaimRequest): Promise<ClaimOutcome<Data>> {
    const take = async ({ epoch, status }: StoredRun<Data>, now: number) => {
      const [row] = await this.#db.returning<RunRow>(sql`
        UPDATE ${this.#runs} SET
          status = 'running', epoch = epoch + 1, lease_until = ${now + request.leaseMs}, wake_at = NULL, updated_at = ${now}
        WHERE id = ${id} AND epoch = ${epoch} AND status = ${status} AND (lease_until IS NULL OR lease_until <= ${now})
        RETURNING *`);
      return row && toRun<Data>(row);
    };
    return claimWhenUnchanged(() => this.get<Data>(id), request, take);
  }

  async renew(id: string, epoch: number, leaseMs: number) {
    checkTime("leaseMs", leaseMs);
    await this.#update(id, epoch, sql`lease_until = ${Date.now() + leaseMs}`);
  }

  async append(id: string, epoch: number, entries: JournalEntry[]) {
    if (entries.length === 0) return this.#update(id, epoch, sql`epoch = epoch`);
    const [first] = await this.#db.write(
      forRows(
        entries.map(({ path, value }, at) => [at, encode(path), encode(value)]),
        // The lock makes a concurrent claim wait for this commit, so the new holder's journal has these rows.
        (v) => sql`
          INSERT INTO ${this.#journal} (run_id, path, value) SELECT r.id, v.column2, v.column3
          FROM (SELECT id FROM ${this.#runs} WHERE ${fence(id, epoch)} ${this.#db.dialect.lockRows}) AS r, ${v}
          ORDER BY v.column1`,
      ),
    );
    if (!first?.changes) throw leaseLost(id, epoch);
  }

  async release(id: string, epoch: number, { status, wakeAt, data }: RunRelease) {
    checkTime("wakeAt", wakeAt);
    const newData = data === undefined ? raw("") : sql`, data = ${encode(data, "data")}`;
    const assignments = sql`status = ${status}, lease_until = NULL, wake_at = ${wakeAt}, updated_at = ${Date.now()}`;
    await this.#update(id, epoch, sql`${assignments}${newData}`);
  }

  async journal(id: string, { after = 0 }: { after?: number } = {}): Promise<JournalEntry[]> {
    checkQuery({ after });
    if (!isKey(id)) return [];
    const rows = await this.#db.read<{ path: string; value: string }>(sql`
      SELECT path, value FROM ${this.#journal} WHERE run_id = ${id}
      ORDER BY seq LIMIT ${Number.MAX_SAFE_INTEGER} OFFSET ${after}`);
    return rows.map(({ path, value }) => ({ path: decode(path), value: decode(value) }));
  }

  async due<Data>(query: { workflowIds: string[]; until: number; limit: number }) {
    checkQuery(query);
    // Joining '' hides the index by workflow, which would lead through every finished run.
    const rows = await this.#db.read<RunRow>(sql`
      SELECT * FROM ${this.#runs}
      WHERE COALESCE(lease_until, wake_at) <= ${query.until} AND ${this.#db.oneOf("workflow_id || ''", query.workflowIds)}
      ORDER BY COALESCE(lease_until, wake_at) LIMIT ${query.limit}`);
    return rows.map(toRun<Data>);
  }

  async list<Data>(query: RunFilter & { limit: number; offset?: number }) {
    checkQuery(query);
    const rows = await this.#db.read<RunRow>(sql`
      SELECT * FROM ${this.#runs} WHERE ${this.#matches(query)}
      ORDER BY created_at DESC, id DESC LIMIT ${query.limit} OFFSET ${query.offset ?? 0}`);
    return rows.map(toRun<Data>);
  }

  async count(filter: RunFilter) {
    checkQuery(filter);
    return this.#db.total(sql`SELECT COUNT(*) AS total FROM ${this.#runs} WHERE ${this.#matches(filter)}`);
  }

  async delete(id: string) {
    return isKey(id) && (await this.#db.change(sql`DELETE FROM ${this.#runs} WHERE id = ${id}`)) > 0;
  }

  async #update(id: string, epoch: number, assignments: Sql): Promise<void> {
    const changed = await this.#db.change(sql`UPDATE ${this.#runs} SET ${assignments} WHERE ${fence(id, epoch)}`);
    if (changed === 0) throw leaseLost(id, epoch);
  }

  #matches({ workflowId, statuses, owner, labels = {}, from, to }: RunFilter): Sql {
    if (!couldMatch([workflowId, owner], labels)) return raw("1 = 0");
    return allOf(
      compare("workflow_id", "=", workflowId),
      compare("owner", "=", owner),
      statuses && this.#db.oneOf("status", statuses),
      compare("created_at", ">=", from),
      compare("created_at", "<=", to),
      ...Object.entries(labels).map(
        ([name, value]) => sql`id IN (SELECT run_id FROM ${this.#labels} WHERE name = ${name} AND value = ${value})`,
      ),
    );
  }
}
