import { createLogger } from "../logging/create-logger.ts";
import { InMemoryStorageAdapter } from "../storage/in-memory/index.ts";

export const newMemory = () => ({ storage: new InMemoryStorageAdapter() });

export function recordingLogger() {
  const entries = [];
  return { entries, logger: createLogger({ level: "warn", write: (entry) => entries.push(entry) }) };
}

export const silent = createLogger({ level: "silent" });

/** Lets a test hold a step: the step calls `pass()`, and the test awaits `reached` and later calls `open()`. */
export function gate() {
  const reached = Promise.withResolvers();
  const opened = Promise.withResolvers();
  const pass = (value) => {
    reached.resolve(value);
    return opened.promise;
  };
  return { pass, reached: reached.promise, open: opened.resolve };
}

export const never = () => new Promise(() => {});

/** A view of a store that calls `around(name, call, args)` in place of each method, such as `runs.append`. */
export function intercept({ storage }, around) {
  const wrap = (store) =>
    new Proxy(storage[store], {
      get:
        (target, method) =>
        (...args) =>
          around(`${store}.${String(method)}`, () => target[method](...args), args),
    });
  return {
    storage: {
      runs: wrap("runs"),
      events: wrap("events"),
      records: wrap("records"),
      conversations: wrap("conversations"),
    },
  };
}

/** One process's view of a store. After `die()`, nothing more reaches the store from it. */
export function mortal(memory) {
  let dead = false;
  const view = intercept(memory, (name, call) =>
    dead && name !== "events.follow" ? Promise.reject(new Error("dead")) : call(),
  );
  return Object.assign(view, {
    die() {
      dead = true;
    },
  });
}

/** Saves waiting for a dead worker's lease. */
export async function lapse({ storage }, executionId) {
  const run = await storage.runs.get(executionId);
  if (run?.leaseUntil !== undefined) await storage.runs.renew(executionId, run.epoch, 0);
}

export async function collect(events) {
  const all = [];
  for await (const event of events) all.push(event);
  return all;
}
