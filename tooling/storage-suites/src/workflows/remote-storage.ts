import { setTimeout as sleep } from "node:timers/promises";
import { decode, encode } from "@keelson/core/adapter";

/** Answers a child's storage calls, so that a store in this process's heap can outlive the workers that are killed. */
export function serveStorage(child, storage) {
  child.on("message", async (text) => {
    const { id, store, method, args } = decode(text);
    const reply = await storage[store][method](...args).then(
      (value) => ({ id, value }),
      (error) => ({ id, error }),
    );
    // The child may have been killed meanwhile.
    child.send(encode(reply), () => {});
  });
}

/** The child's end. Like a real adapter, it keeps the process alive only while a call is under way. */
export function connectStorage() {
  const waiting = new Map();
  let calls = 0;
  process.on("message", (text) => {
    const { id, value, error } = decode(text);
    waiting.get(id)[error ? "reject" : "resolve"](error ?? value);
    waiting.delete(id);
    if (waiting.size === 0) process.channel.unref();
  });
  process.channel.unref();
  const call = (store, method, ...args) =>
    new Promise((resolve, reject) => {
      waiting.set(++calls, { resolve, reject });
      process.channel.ref();
      process.send(encode({ id: calls, store, method, args }));
    });
  async function* follow(log, { after = 0, signal }) {
    for (let last = after; !signal.aborted; await sleep(20)) {
      for (const event of await call("events", "read", log, { after: last })) {
        last = event.seq;
        yield event;
      }
    }
  }
  const proxy = (store) =>
    new Proxy({}, { get: (_, method) => (method === "follow" ? follow : call.bind(null, store, method)) });
  return {
    runs: proxy("runs"),
    events: proxy("events"),
    records: proxy("records"),
    conversations: proxy("conversations"),
    async close() {},
  };
}
