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
  decode,
  encode,
  isFinished,
  isKey,
  leaseLost,
  runExists,
} from "@keelson/core/adapter";
import { type Document, type Fields, labelFacets, numberField, place, toNumber } from "../documents/document-fields.ts";
import { documentScript } from "../documents/document-library.ts";
import type { Keyspace } from "../documents/keyspace.ts";
import { type Search, Shelf } from "../documents/shelf.ts";

/** The field `holder` is the epoch while the run is held, so one comparison fences a write. */
const WRITE_AS_HOLDER = documentScript(`
if get(input.id, 'holder') ~= input.holder then return 0 end
if input.fields then write(input.id, input.fields) end
for _, item in ipairs(input.entries or {}) do redis.call('RPUSH', key('journal', input.id), item) end
expire(input.id, input.expiresAt)
return 1`);

const READ_JOURNAL = documentScript("return redis.call('LRANGE', key('journal', input.id), input.after, -1)");

function toRun<Data>(document: Document): StoredRun<Data> {
  const { id = "", "f:workflow": workflowId = "", labels = "", data = "" } = document;
  return {
    id,
    workflowId,
    status: document["f:status"] as RunStatus,
    owner: document["f:owner"],
    labels: JSON.parse(labels),
    epoch: Number(document.epoch),
    leaseUntil: toNumber(document.leaseUntil),
    wakeAt: toNumber(document.wakeAt),
    createdAt: Number(document.createdAt),
    updatedAt: Number(document.updatedAt),
    data: decode(data),
  };
}

function stateFields(state: Pick<StoredRun, "status" | "epoch" | "leaseUntil" | "wakeAt">, now: number): Fields {
  const dueAt = state.leaseUntil ?? state.wakeAt;
  return {
    "f:status": state.status,
    "o:due": dueAt !== undefined && place(dueAt),
    epoch: String(state.epoch),
    holder: state.leaseUntil !== undefined && String(state.epoch),
    leaseUntil: numberField(state.leaseUntil),
    wakeAt: numberField(state.wakeAt),
    updatedAt: String(now),
  };
}

function toSearch({ workflowId, statuses, owner, labels, from, to }: RunFilter): Search {
  const facets = { "f:workflow": workflowId, "f:owner": owner, ...labelFacets(labels) };
  const anyOf = statuses ? [...new Set(statuses)].map((status) => ({ ...facets, "f:status": status })) : [facets];
  return { order: "created", descending: true, anyOf, min: from, max: to };
}

/** An entry is its encoded path, a line break and its encoded value. An encoded path has no line break. */
function toEntry(item: string): JournalEntry {
  const split = item.indexOf("\n");
  return { path: decode(item.slice(0, split)), value: decode(item.slice(split + 1)) };
}

export class RedisRuns implements RunStore {
  readonly #keyspace: Keyspace;
  readonly #shelf: Shelf;

  constructor(keyspace: Keyspace) {
    this.#keyspace = keyspace;
    this.#shelf = new Shelf(keyspace, "{runs}", ["journal"]);
  }

  async create(run: NewRun) {
    checkRun(run);
    const { id, status, wakeAt, leaseMs, labels = {} } = run;
    const now = Date.now();
    const lease = leaseMs === undefined ? { epoch: 0 } : { epoch: 1, leaseUntil: now + leaseMs };
    const fields = {
      id,
      "f:workflow": run.workflowId,
      "f:owner": run.owner,
      ...labelFacets(labels),
      ...stateFields({ status, wakeAt, ...lease }, now),
      "o:created": place(now),
      createdAt: String(now),
      labels: JSON.stringify(labels),
      data: encode(run.data, "data"),
    };
    const expiresAt = leaseMs === undefined && this.#expiry(status);
    const created = await this.#shelf.change(id, { exists: false, fields, expiresAt });
    if (!created) throw runExists(id);
    return toRun(created);
  }

  async get<Data>(id: string) {
    const document = await this.#shelf.get(id);
    return document && toRun<Data>(document);
  }

  claim<Data>(id: string, request: ClaimRequest): Promise<ClaimOutcome<Data>> {
    const take = async ({ epoch, status, leaseUntil }: StoredRun<Data>, now: number) => {
      const claimed = await this.#shelf.change(id, {
        exists: true,
        expected: { epoch: String(epoch), "f:status": status, leaseUntil: numberField(leaseUntil) },
        fields: stateFields({ status: "running", epoch: epoch + 1, leaseUntil: now + request.leaseMs }, now),
        expiresAt: false,
      });
      return claimed && toRun<Data>(claimed);
    };
    return claimWhenUnchanged(() => this.get<Data>(id), request, take);
  }

  async renew(id: string, epoch: number, leaseMs: number) {
    checkTime("leaseMs", leaseMs);
    const leaseUntil = Date.now() + leaseMs;
    await this.#asHolder(id, epoch, { fields: { leaseUntil: String(leaseUntil), "o:due": place(leaseUntil) } });
  }

  async append(id: string, epoch: number, entries: JournalEntry[]) {
    await this.#asHolder(id, epoch, { entries: entries.map(({ path, value }) => `${encode(path)}\n${encode(value)}`) });
  }

  async release(id: string, epoch: number, { status, wakeAt, data }: RunRelease) {
    checkTime("wakeAt", wakeAt);
    const fields = stateFields({ status, epoch, wakeAt }, Date.now());
    if (data !== undefined) fields.data = encode(data, "data");
    await this.#asHolder(id, epoch, { fields, expiresAt: this.#expiry(status) });
  }

  async journal(id: string, { after = 0 }: { after?: number } = {}) {
    checkQuery({ after });
    return isKey(id) ? (await this.#shelf.run<string[]>(READ_JOURNAL, { id, after })).map(toEntry) : [];
  }

  async due<Data>(query: { workflowIds: string[]; until: number; limit: number }) {
    checkQuery(query);
    const anyOf = [...new Set(query.workflowIds)].map((workflowId) => ({ "f:workflow": workflowId }));
    return (await this.#shelf.list({ order: "due", anyOf, max: query.until }, query)).map(toRun<Data>);
  }

  async list<Data>(query: RunFilter & { limit: number; offset?: number }) {
    checkQuery(query);
    return (await this.#shelf.list(toSearch(query), query)).map(toRun<Data>);
  }

  async count(filter: RunFilter) {
    checkQuery(filter);
    return this.#shelf.count(toSearch(filter));
  }

  delete(id: string) {
    return this.#shelf.remove(id);
  }

  /** An unfinished run never expires. */
  #expiry(status: RunStatus): number | false {
    return isFinished(status) && this.#keyspace.expiry();
  }

  async #asHolder(id: string, epoch: number, write: object): Promise<void> {
    const written = isKey(id) && (await this.#shelf.run(WRITE_AS_HOLDER, { id, holder: String(epoch), ...write }));
    if (!written) throw leaseLost(id, epoch);
  }
}
