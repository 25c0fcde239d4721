import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { KeelsonError } from "@keelson/core";
import { checkInteger } from "@keelson/core/adapter";
import type { SqlDriver } from "@keelson/sql-store";
import { IN_MEMORY } from "./file-connection.ts";
import { FileDriver } from "./file-driver.ts";
import { RemoteDriver } from "./remote-driver.ts";

export interface LibSQLOptions {
  /** `file:PATH`, `:memory:`, or a server's `libsql://` or `https://` URL. Default: `file:.keelson/memory.db`. */
  url?: string;
  /** For a server. */
  authToken?: string;
  /** Starts the name of every table. Default: `keelson`. */
  tablePrefix?: string;
  /** For a file. With `normal`, the default, a commit survives a kill. With `full` it also survives a power cut. */
  synchronous?: "normal" | "full";
  /** How long a call waits for another process's lock, or for a server. Default: 10,000. */
  timeoutMs?: number;
}

const SERVER_URL = /^(libsql|https?|wss?):\/\//i;
/** Two letters or more, since one is a Windows drive. */
const ANY_SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** The URL is left out, because it may hold a token. */
function invalidUrl(fault: string, cause?: unknown): KeelsonError {
  const forms = `Use "file:PATH", ":memory:" or "libsql://HOST".`;
  return new KeelsonError("OPTION_INVALID", `The LibSQL url ${fault}. ${forms}`, { cause });
}

function pathOf(url: string): string {
  if (url === IN_MEMORY || url === `file:${IN_MEMORY}`) return IN_MEMORY;
  const isFileUrl = /^file:/i.test(url);
  if (!isFileUrl && ANY_SCHEME.test(url)) throw invalidUrl(`has the unknown scheme "${url.split(":")[0]}"`);
  const path = isFileUrl ? url.slice("file:".length) : url;
  if (path.trim() === "") throw invalidUrl("names no file");
  if (!isFileUrl) return resolve(path);
  if (path.includes("?")) throw invalidUrl("has a query, which a file cannot take");
  try {
    return path.startsWith("//") ? fileURLToPath(url) : resolve(decodeURIComponent(path));
  } catch (cause) {
    throw invalidUrl("is not a valid file URL", cause);
  }
}

export function createDriver(options: LibSQLOptions): SqlDriver {
  const { url = "file:.keelson/memory.db", authToken, synchronous = "normal", timeoutMs = 10_000 } = options;
  checkInteger("timeoutMs", timeoutMs, 1);
  if (synchronous !== "normal" && synchronous !== "full") {
    throw new KeelsonError("OPTION_INVALID", `synchronous must be "normal" or "full", not ${synchronous}.`);
  }
  if (!SERVER_URL.test(url)) return new FileDriver({ path: pathOf(url), synchronous, timeoutMs });
  if (!URL.parse(url)?.host) throw invalidUrl("is not a valid URL");
  return new RemoteDriver({ url: new URL(url), authToken, timeoutMs });
}
