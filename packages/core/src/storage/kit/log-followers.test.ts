import { expect, it } from "vitest";
import { LogFollowers } from "./log-followers.ts";
import { storageUnavailable } from "./storage-errors.ts";

const signal = new AbortController().signal;
const down = () => Promise.reject(storageUnavailable("The database", new Error("refused")));

it("reads a page only when the one before has been consumed", async () => {
  let reads = 0;
  const page = async (_, after, limit) => {
    reads++;
    return { events: Array.from({ length: limit }, (_, at) => ({ seq: after + at + 1 })) };
  };
  const events = new LogFollowers({ page }).follow("endless", { signal });
  for (let taken = 0; taken < 256; taken++) await events.next();
  expect(reads).toBe(1);
  expect([(await events.next()).value.seq, reads]).toEqual([257, 2]);
});

it("watches a log once, until its last follower has left or been aborted while paused", async () => {
  const calls = [];
  const watch = () => calls.push("watch") && (() => calls.push("unwatch"));
  const followers = new LogFollowers({ page: async () => ({ events: [{ seq: 1 }] }), watch });
  const controller = new AbortController();
  const [leaving, paused] = [followers.follow("log", { signal }), followers.follow("log", controller)];
  await Promise.all([leaving.next(), paused.next()]);
  await leaving.return();
  expect(calls).toEqual(["watch"]);
  controller.abort();
  expect(calls).toEqual(["watch", "unwatch"]);
});

it("reports an outage at the start, waits out a later one, and reports any other error", async () => {
  const pages = [down, async () => ({ events: [] }), down, async () => ({ events: [{ seq: 1 }] })];
  const followers = new LogFollowers({ page: () => pages.shift()?.() ?? Promise.reject(new Error("corrupt")) });
  await expect(followers.follow("log", { signal }).next()).rejects.toMatchObject({ code: "STORAGE_UNAVAILABLE" });
  const events = followers.follow("log", { signal });
  const first = events.next();
  followers.wake("log");
  expect((await first).value).toEqual({ seq: 1 });
  followers.wake("log");
  await expect(events.next()).rejects.toThrow("corrupt");
});
