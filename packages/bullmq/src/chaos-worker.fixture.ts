import { writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { andThen, createLogger, createWorkflowChain, Keelson, Memory } from "@keelson/core";
import { PostgreSQLMemoryAdapter } from "@keelson/postgres-memory";
import { BullMQDispatcher } from "./index.ts";

/** `onStep` hears of each step as it begins, and of whether the store already has it as finished. */
export function startApp({ postgres, redis, concurrency }, onStep) {
  const step = (id, compute) =>
    andThen({
      id,
      async execute({ data, state, path, idempotencyKey, setWorkflowState }) {
        // While Postgres is down this cannot be asked, and the step goes on to meet the outage itself.
        const stored = await workflow.getRun(state.executionId).catch(() => undefined);
        onStep(idempotencyKey, stored?.steps[path]?.status === "success");
        setWorkflowState((previous) => ({ steps: (previous.steps ?? 0) + 1 }));
        await sleep(20);
        return compute(data);
      },
    });
  const workflow = createWorkflowChain({ id: "order", leaseMs: 3000 })
    .andStep(step("split", (n) => [n, n + 1, n + 2]))
    .andForEach({ id: "each", concurrency: 2, step: step("square", (n) => n * n) })
    .andSleep({ id: "rest", duration: 200 })
    .andStep(step("sum", (squares) => squares.reduce((sum, square) => sum + square)));
  const app = new Keelson({
    workflows: { workflow },
    memory: new Memory({ storage: new PostgreSQLMemoryAdapter({ connection: postgres }) }),
    dispatcher: new BullMQDispatcher({ url: redis, concurrency, sweepMs: 500 }),
    // One run can be unlucky several times in a row.
    recovery: { maxAttempts: 100 },
    logger: createLogger({ level: "silent" }),
    handleSignals: concurrency > 0,
  });
  return { app, workflow };
}

if (process.argv[1] === import.meta.filename) {
  // Synchronous, so that a line that was reported is not lost with the process.
  startApp(JSON.parse(process.argv[2]), (key, repeated) => writeSync(1, `${repeated ? "repeated" : "ran"} ${key}\n`));
}
