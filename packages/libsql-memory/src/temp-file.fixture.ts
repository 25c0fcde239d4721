import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "libsql";
import { onTestFinished } from "vitest";
import { LibSQLMemoryAdapter } from "./index.ts";

/** A path for a database, in a folder that goes when the test ends. */
export function tempFile(name = "test.db") {
  const folder = mkdtempSync(join(tmpdir(), "keelson-libsql-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, name);
  return { path, url: `file:${path}` };
}

/** An adapter on a new file with its tables made, and a plain connection to the same file. */
export async function openFile(options = {}) {
  const file = tempFile();
  const storage = new LibSQLMemoryAdapter({ url: file.url, ...options });
  await storage.events.last("log");
  const raw = new Database(file.path, { timeout: 60_000 });
  onTestFinished(async () => {
    raw.close();
    await storage.close();
  });
  return { ...file, storage, raw };
}

export const thread = { id: "c", userId: "ann", resourceId: "agent" };
export const userMessage = (id) => ({ id, role: "user", parts: [] });
