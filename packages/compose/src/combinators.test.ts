import { KeelsonError } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { afterEach, describe, expect, it, vi } from "vitest";
import { typeErrorsIn } from "../../../scripts/type-errors.ts";
import { compose, createAgent, createPipeline, fallback, handoff, parallel, retry } from "./index.ts";

const appending = (name) => ({ name, execute: vi.fn((text) => text + name) });
const failing = (error) => ({ name: "failing", execute: vi.fn(() => Promise.reject(error)) });

afterEach(() => void vi.useRealTimers());

it("infers types from end to end, and refuses steps that do not fit", () => {
  expect(typeErrorsIn(new URL("types.fixture.ts", import.meta.url))).toBe("");
});

describe("handoffs and pipelines", () => {
  const [a, b, c] = ["a", "b", "c"].map(appending);
  const aToB = handoff({
    from: a,
    to: b,
    transform: (output, input) => `${input}(${output})`,
    condition: (output) => output !== "stop-a",
  });
  const bToC = handoff({ from: b, to: c });

  it("a handoff alone runs both agents, or only the first", async () => {
    expect([await aToB.run("x"), await aToB.run("stop-")]).toEqual(["x(xa)b", "stop-a"]);
  });

  it.each([
    ["every agent", [a, aToB, b, bToC, c]],
    ["only handoffs", [aToB, bToC]],
    ["wrapped agents", [retry(a), aToB, retry(b), c]],
  ])("runs each agent once when the list has %s", async (_name, steps) => {
    expect([await createPipeline(steps).run("x"), await createPipeline(steps).run("stop-")]).toEqual([
      "x(xa)bc",
      "stop-a",
    ]);
  });

  it("refuses a handoff between the wrong agents", () => {
    expect(() => createPipeline([a, aToB, c])).toThrow('The handoff from "a" to "b" stands between "a" and "c".');
  });

  it.each([compose, (from, to) => handoff({ from, to }), (...steps) => createPipeline(steps)])(
    "starts nothing after an abort (%#)",
    async (join) => {
      const controller = new AbortController();
      const next = appending("next");
      const joined = join({ name: "first", execute: () => controller.abort(new Error("Stopped")) }, next);
      await expect(joined.run("x", { abortSignal: controller.signal })).rejects.toThrow("Stopped");
      expect(next.execute).not.toHaveBeenCalled();
    },
  );
});

describe("parallel", () => {
  it("runs all at once, and combines in the listed order", async () => {
    const { promise, resolve } = Promise.withResolvers();
    const opener = { name: "opener", execute: (text) => [resolve(`${text}1`), `${text}2`][1] };
    const both = parallel({
      agents: [{ name: "waiter", execute: () => promise }, opener],
      combiner: (results) => results.join(),
    });
    expect(await both.run("x")).toBe("x1,x2");
  });

  it("aborts the other models when one agent fails", async () => {
    const model = scriptedModel([{ hang: true }]);
    const late = {
      name: "late",
      execute: () => vi.waitUntil(() => model.calls[0], 30_000).then(() => Promise.reject(new Error("down"))),
    };
    await expect(parallel({ agents: [createAgent({ name: "slow", model }), late] }).run("x")).rejects.toThrow("down");
    expect(model.calls[0].abortSignal.aborted).toBe(true);
  });
});

describe("retry and fallback", () => {
  it.each([
    ["exponential", [0, 100, 300, 650]],
    ["linear", [0, 100, 300, 600]],
    ["fixed", [0, 100, 200, 300]],
  ])("backs off in %s steps, up to maxDelay, and throws the last error", async (backoff, expected) => {
    vi.useFakeTimers({ now: 0 });
    const times = [];
    const agent = { name: "a", execute: () => Promise.reject(new Error(`failure ${times.push(Date.now())}`)) };
    const outcome = retry(agent, { maxAttempts: 4, backoff, initialDelay: 100, maxDelay: 350 })
      .run("x")
      .catch((error) => error.message);
    await vi.runAllTimersAsync();
    expect([await outcome, times]).toEqual(["failure 4", expected]);
  });

  it("stops at the first success, and at an abort during the wait", async () => {
    const flaky = { name: "a", execute: vi.fn().mockRejectedValueOnce(new Error("once")).mockResolvedValue("ok") };
    expect(await retry(flaky, { initialDelay: 0 }).run("x")).toBe("ok");
    const broken = failing(new Error("down"));
    await expect(
      retry(broken, { initialDelay: 3_600_000, maxDelay: 3_600_000 }).run("x", { abortSignal: AbortSignal.timeout(5) }),
    ).rejects.toThrow(/timeout/);
    expect(broken.execute).toHaveBeenCalledOnce();
  });

  it("falls back only for the errors that the predicate picks", async () => {
    const when = (error) => error instanceof RangeError;
    expect(await fallback(failing(new RangeError()), appending("b"), when).run("x")).toBe("xb");
    await expect(fallback(failing(new Error("other")), appending("b"), when).run("x")).rejects.toThrow("other");
  });

  it("does not go around a guardrail", async () => {
    const blocked = failing(new KeelsonError("GUARDRAIL_INPUT_BLOCKED", "No."));
    await expect(fallback(retry(blocked), appending("b")).run("x")).rejects.toThrow("No.");
    expect(blocked.execute).toHaveBeenCalledOnce();
  });
});
