import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";

const root = join(import.meta.dirname, "..");
const read = (path) => readFileSync(join(root, path), "utf8");

// A pin makes a newer pnpm fetch the pinned one, which it refuses where the registry serves no signatures.
it("runs on whichever pnpm the README's commands start, and pins no other", () => {
  const manifest = JSON.parse(read("package.json"));
  expect(read("README.md")).toContain(`npx -y pnpm@${manifest.engines.pnpm} test`);
  expect(manifest).not.toHaveProperty("packageManager");
  expect(read("pnpm-lock.yaml")).not.toContain("packageManagerDependencies");
});

// One that cannot be read stops the whole release.
it("has changesets that each name real packages, and say what changed", () => {
  const names = globSync("packages/*/package.json", { cwd: root }).map((path) => JSON.parse(read(path)).name);
  const wellFormed = new RegExp(`^---\n("(${names.join("|")})": (patch|minor|major)\n)+---\n\n\\S`);
  expect(globSync(".changeset/*.md", { cwd: root }).filter((path) => !wellFormed.test(read(path)))).toEqual([]);
});
