import { KeelsonError } from "@keelson/core";
import { checkInteger } from "@keelson/core/adapter";
import type { RedisOptions } from "ioredis";

export interface BullMQDispatcherOptions {
  /** A `redis://` or `rediss://` URL. Give this, `connection` or both. */
  url?: string;
  /** Options for ioredis, such as `tls` or `sentinels`. */
  connection?: RedisOptions;
  /** Apps that share a queue must have the same workflows and the same store. Default: `keelson-workflows`. */
  queue?: string;
  /** Starts every key. Default: `bull`. */
  prefix?: string;
  /** How many runs this process works on at once. With 0 it only dispatches. Default: 10. */
  concurrency?: number;
  /** How often the store is searched for work that has no job, such as a dead worker's runs. Default: 5,000. */
  sweepMs?: number;
}

export type Settings = BullMQDispatcherOptions &
  Required<Pick<BullMQDispatcherOptions, "queue" | "concurrency" | "sweepMs">>;

export function toSettings(options: BullMQDispatcherOptions): Settings {
  const { url, connection, queue = "keelson-workflows", concurrency = 10, sweepMs = 5000 } = options;
  const form = 'Use "redis://:PASSWORD@HOST:PORT", with the password percent-encoded.';
  if (!url && !connection)
    throw new KeelsonError("OPTION_INVALID", `BullMQDispatcher needs a url or a connection. ${form}`);
  if (url && !/^rediss?:$/.test(URL.parse(url)?.protocol ?? ""))
    throw new KeelsonError("OPTION_INVALID", `url is not a Redis URL. ${form}`);
  if (queue === "" || queue.includes(":"))
    throw new KeelsonError("OPTION_INVALID", `queue must be a name with no colon, not "${queue}".`);
  checkInteger("concurrency", concurrency, 0);
  checkInteger("sweepMs", sweepMs, 1);
  return { ...options, queue, concurrency, sweepMs };
}
