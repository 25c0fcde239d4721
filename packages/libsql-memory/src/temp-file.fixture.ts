import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A path for a database, in a folder that goes when the test ends. */
export function tempFile(name = "test.db") {
  const folder = mkdtempSync(join(tmpdir(), "keelson-libsql-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, name);
  return { path, url: `file:${path}` };
}
