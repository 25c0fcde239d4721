import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";

it("infers the user's types from their schemas", () => {
  const compiler = join(import.meta.dirname, "../../../../node_modules/.bin/tsc");
  const flags = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--allowImportingTsExtensions",
    "--types",
    "node",
    "--lib",
    "es2024",
  ];
  const run = () =>
    execFileSync(compiler, [...flags, join(import.meta.dirname, "agent-types.fixture.ts")], { stdio: "inherit" });
  expect(run).not.toThrow();
});
