import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { canStartRedis, startPostgres, startRedis } from "@keelson/test-servers";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { startApp } from "./chaos-worker.fixture.ts";

const RUNS = 200;
const STEPS = 5;

it.skipIf(!canStartRedis)(
  "200 runs on three workers end right, through kills and a restart of Redis and of Postgres",
  async () => {
    // This Redis keeps nothing, so its restart loses every job.
    const [postgres, redis] = await Promise.all([startPostgres(), startRedis("--appendonly", "no")]);
    onTestFinished(() => Promise.all([postgres.dispose(), redis.dispose()]));
    const urls = { postgres: postgres.url, redis: redis.url };
    const lines = [];
    const startWorker = () => {
      const args = [join(import.meta.dirname, "chaos-worker.fixture.ts"), JSON.stringify({ ...urls, concurrency: 5 })];
      const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
      const worker = { child, steps: 0, closed: once(child, "close") };
      createInterface(child.stdout).on("line", (line) => lines.push(line) && worker.steps++);
      onTestFinished(() => void child.kill("SIGKILL"));
      return worker;
    };

    const { app, workflow } = startApp({ ...urls, concurrency: 0 });
    onTestFinished(() => app.shutdown());
    await app.ready;
    for (let n = 0; n < RUNS; n++) await workflow.startAsync(n, { executionId: `run-${n}` });
    const workers = [startWorker(), startWorker(), startWorker()];

    // Faults go by progress and not by the clock, so each meets runs in flight on any machine.
    const kills = fc.sample(fc.nat(2), { seed: 5, numRuns: 6 }).map((at) => async () => {
      workers[at].child.kill("SIGKILL");
      await workers[at].closed;
      workers[at] = startWorker();
    });
    const crash = (server) => () => server.kill().then(() => server.start());
    const faults = kills.toSpliced(2, 0, crash(redis)).toSpliced(5, 0, crash(postgres));
    for (const [index, fault] of faults.entries()) {
      await expect.poll(() => lines.length, { interval: 5, timeout: 60_000 }).toBeGreaterThan((index + 1) * 100);
      await fault();
    }
    const unfinished = () =>
      workflow.listRuns({ status: ["running", "sleeping"], limit: 0 }).then(({ total }) => total);
    await expect.poll(unfinished, { interval: 200, timeout: 90_000 }).toBe(0);

    for (let n = 0; n < RUNS; n++) {
      const expected = {
        status: "completed",
        result: n ** 2 + (n + 1) ** 2 + (n + 2) ** 2,
        workflowState: { steps: STEPS },
      };
      expect(await workflow.getRun(`run-${n}`)).toMatchObject(expected);
    }
    // A worker hears SIGTERM only once it has started.
    const working = workers.filter(({ steps }) => steps > 0);
    for (const { child } of working) child.kill("SIGTERM");
    for (const { closed } of working) expect(await closed).toEqual([0, null]);
    expect(lines.filter((line) => line.startsWith("repeated"))).toEqual([]);
    expect(new Set(lines).size).toBe(RUNS * STEPS);
    // Steps that were in flight did run again, so the faults hit something.
    expect(lines.length).toBeGreaterThan(RUNS * STEPS);
  },
  300_000,
);
