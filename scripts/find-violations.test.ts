import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { findViolations } from "./find-violations.ts";

function check(name, dependencies, source) {
  const folder = mkdtempSync(join(tmpdir(), "keelson-rules-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, name, "src"), { recursive: true });
  writeFileSync(join(folder, name, "package.json"), JSON.stringify({ dependencies }));
  writeFileSync(join(folder, name, "src/a.ts"), source);
  return findViolations(folder);
}

it("accepts a package that reaches inward", () => {
  expect(check("server-hono", { "@keelson/core": "*" }, 'import { a } from "@keelson/core/adapter";')).toEqual([]);
});

it.each([
  ["server-core", { "@keelson/mcp": "*" }, "", "may not depend on @keelson/mcp"],
  ["core", { pg: "*" }, "", "may not depend on pg"],
  ["core", {}, 'import {\n  join,\n} from "node:path";', "not available on every runtime"],
  ["core", { ai: "*" }, 'export { a } from "ai/internal";', "belongs in core/src/model/sdk-internals.ts"],
  ["rag", {}, 'const a = await import("@keelson/evals");', "not a declared dependency"],
  ["rag", {}, 'import "../../core/src/index.ts";', "outside the package"],
  ["extra", {}, "", "has no entry"],
])("reports %s with %j and %j", (name, dependencies, source, message) => {
  expect(check(name, dependencies, source)).toEqual([expect.stringContaining(message)]);
});
