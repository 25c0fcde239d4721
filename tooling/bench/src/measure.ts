import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

/** Runs one job in a new process and an empty folder. Gives `undefined` if the subject has no such job. */
export function measure(folder: string, subject: string, job: string): number | undefined {
  const cwd = mkdtempSync(join(folder, "run-"));
  try {
    const env = { PATH: process.env.PATH, NODE_ENV: "production", MASTRA_TELEMETRY_DISABLED: "1" };
    const args = [join(folder, "run-job.mjs"), subject, job];
    const { stderr } = spawnSync(process.execPath, args, {
      cwd,
      env,
      stdio: ["ignore", "ignore", "pipe"],
      timeout: 180_000,
      maxBuffer: 2 ** 28,
    });
    const result = join(cwd, "result.json");
    if (!existsSync(result)) throw new Error(`${subject} failed ${job}:\n${stderr.toString().slice(-2000)}`);
    return JSON.parse(readFileSync(result, "utf8")) ?? undefined;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
