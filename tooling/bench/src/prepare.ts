import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = join(import.meta.dirname, "../../..");

/** What each peer installs. `floor` is the least that a job can cost, with no framework. */
const PEERS: Record<string, string[]> = {
  voltagent: [
    "@voltagent/core@2.10.0",
    "@voltagent/libsql",
    "@voltagent/logger",
    "@voltagent/rag",
    "@voltagent/server-hono",
    "ai@6",
    "zod",
  ],
  mastra: ["@mastra/core@1.85.0", "@mastra/libsql", "@mastra/memory", "zod"],
  "ai-sdk": ["ai@7", "zod"],
  floor: ["@libsql/client"],
};

export const SUBJECTS = ["keelson", ...Object.keys(PEERS)];

function linkWorkspace(modules: string): void {
  rmSync(modules, { recursive: true, force: true });
  mkdirSync(modules);
  symlinkSync(join(root, "packages"), join(modules, "@keelson"), "junction");
  symlinkSync(realpathSync(join(root, "packages/core/node_modules/zod")), join(modules, "zod"), "junction");
}

/** Gives a subject a project of its own, outside the checkout. A peer is downloaded the first time only. */
export function prepare(subject: string): string {
  const folder = join(tmpdir(), "keelson-bench", subject);
  cpSync(join(import.meta.dirname, "../runner"), folder, { recursive: true });
  const packages = PEERS[subject];
  if (!packages) linkWorkspace(join(folder, "node_modules"));
  else if (!existsSync(join(folder, "package-lock.json"))) {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", ...packages], {
      cwd: folder,
      stdio: ["ignore", 2, 2],
    });
  }
  return folder;
}
