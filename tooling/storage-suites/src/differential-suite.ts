import { InMemoryStorageAdapter } from "@keelson/core";
import fc from "fast-check";
import { expect, it, onTestFinished, vi } from "vitest";

const HOUR = 3_600_000;
const START = 1_800_000_000_000;

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const withFields = (required, optional) =>
  fc.tuple(fc.record(required), some(optional)).map(([a, b]) => ({ ...a, ...b }));
const key = fc.constantFrom("a", "B", "😀");
const small = fc.integer({ min: 0, max: 3 });
const rank = fc.integer({ min: -1, max: 2 });
const time = small.map((hours) => START + hours * HOUR);
const date = time.map((at) => new Date(at));
const span = small.map((hours) => hours * HOUR);
const list = (item) => fc.array(item, { maxLength: 3 });
const labels = some({ x: key, y: key });
const role = fc.constantFrom("user", "assistant");
const status = fc.constantFrom("running", "suspended", "completed");
const thread = { id: key, userId: key, resourceId: key };
const threadFilter = { userId: key, resourceId: key, updatedBefore: date };
const runFilter = { workflowId: key, statuses: list(status), owner: key, labels, from: time, to: time };
const recordFilter = { owner: key, labels, minRank: rank, maxRank: rank };
const record = withFields({ id: key, value: small }, { owner: key, labels, rank, expiresAt: time });
const collection = fc.constantFrom("c", "c", "d");
const order = { orderBy: fc.constantFrom("created_at", "title"), orderDirection: fc.constant("ASC"), offset: small };

/** The arguments of each method, by store. */
const methods = {
  conversations: {
    create: [withFields(thread, { title: key })],
    update: [key, some({ resourceId: key, title: key })],
    delete: [key],
    list: [withFields({ limit: small }, { ...threadFilter, ...order })],
    count: [some(threadFilter)],
    saveMessages: [fc.record(thread), list(fc.record({ id: key, role, metadata: small }, { noNullPrototype: true }))],
    getMessages: [key, some({ ids: list(key), roles: list(role), before: date, limit: small })],
    deleteMessages: [key, fc.option(list(key), { nil: undefined })],
  },
  runs: {
    create: [
      withFields(
        { id: key, workflowId: key, status, data: small },
        { owner: key, labels, wakeAt: time, leaseMs: span },
      ),
    ],
    claim: [key, withFields({ leaseMs: span, from: list(status) }, { ifEpoch: small })],
    renew: [key, small, span],
    append: [key, small, list(fc.record({ path: key, value: small }))],
    release: [key, small, withFields({ status }, { wakeAt: time, data: small })],
    journal: [key, some({ after: small })],
    list: [withFields({ limit: small }, { ...runFilter, offset: small })],
    count: [some(runFilter)],
    delete: [key],
  },
  events: {
    append: [key, list(small), some({ ttlMs: span, owner: key })],
    read: [key, some({ after: small, limit: small })],
    last: [key],
    delete: [key],
    deleteByOwner: [key],
  },
  records: {
    put: [collection, record, some({ ifVersion: small })],
    putMany: [collection, list(record)],
    get: [collection, key],
    delete: [collection, key, some({ ifVersion: small })],
    list: [collection, withFields({ limit: small }, { ...recordFilter, order: fc.constant("desc") })],
    count: [collection, some(recordFilter)],
    deleteMany: [collection, some(recordFilter)],
    deleteByOwner: [key],
  },
};

/** A message's number may differ between adapters, and so may an error's wording. */
function answerOf(call) {
  return call.then(
    (value) => ({ value: value?.[0]?.message ? value.map((stored) => ({ ...stored, seq: 0 })) : value }),
    ({ code }) => ({ code }),
  );
}

/** `open` makes an adapter on an empty database. */
export function differentialSuite(open) {
  it.each(Object.keys(methods))("random calls on %s get the answers that in-memory storage gives", async (store) => {
    const [actual, expected] = [open(), new InMemoryStorageAdapter()];
    onTestFinished(() => actual.close());
    const clock = vi.spyOn(Date, "now");
    onTestFinished(() => clock.mockRestore());
    const call = fc.oneof(
      ...Object.entries(methods[store]).map(([name, args]) => fc.tuple(fc.constant(name), ...args)),
    );
    for (const [at, [name, ...args]] of fc.sample(call, { seed: 7, numRuns: 800 }).entries()) {
      clock.mockReturnValue(START + Math.floor(at / 100) * (HOUR / 2));
      const answers = await Promise.all([actual, expected].map((storage) => answerOf(storage[store][name](...args))));
      expect(answers[0], `call ${at}: ${name}(${JSON.stringify(args)})`).toEqual(answers[1]);
    }
  });
}
