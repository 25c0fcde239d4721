import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

// A pin makes a newer pnpm fetch the pinned one, which it refuses where the registry serves no signatures.
it("runs on whichever pnpm the README's commands start, and pins no other", () => {
  const manifest = JSON.parse(read("package.json"));
  expect(read("README.md")).toContain(`npx -y pnpm@${manifest.engines.pnpm} test`);
  expect(manifest).not.toHaveProperty("packageManager");
  expect(read("pnpm-lock.yaml")).not.toContain("packageManagerDependencies");
});
