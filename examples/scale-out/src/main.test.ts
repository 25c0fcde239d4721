import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { canStartRedis, startPostgres, startRedis } from "@keelson/test-servers";
import { expect, it, onTestFinished } from "vitest";

it.skipIf(!canStartRedis)("ships every order although a worker is killed", async () => {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  onTestFinished(() => Promise.all([postgres.dispose(), redis.dispose()]));
  const env = { ...process.env, DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["main.ts"], {
    cwd: import.meta.dirname,
    env,
  });
  expect(stdout.trim().split("\n")).toEqual(["Queued 30 orders.", "Killed a worker.", "Shipped 30 orders."]);
  expect(stderr).toBe("");
});
