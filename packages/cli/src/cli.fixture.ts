import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

const root = join(import.meta.dirname, "..");

export const CONFIG = `import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
export const storage = new LibSQLMemoryAdapter({ url: "file:evals.db" });`;

export const experimentOf = (fields, above = "") => `import { createExperiment } from "@keelson/evals";
import { scorers } from "@keelson/scorers";
${above}
export default createExperiment({ id: "smoke", scorers: [{ scorer: scorers.exactMatch, threshold: 1 }], ${fields} });`;

/** A folder with the given files, in which the real command runs. */
export function project(files) {
  const cwd = mkdtempSync(join(tmpdir(), "keelson-cli-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  symlinkSync(join(root, "node_modules"), join(cwd, "node_modules"), "junction");
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);

  function start(line, env = {}) {
    const child = spawn(process.execPath, [join(root, "bin/keelson.js"), ...line.split(" ")], {
      cwd,
      env: { ...process.env, ...env },
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    return { child, output, done: new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output }))) };
  }
  return {
    start,
    keelson: (line, env) => start(line, env).done,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}
