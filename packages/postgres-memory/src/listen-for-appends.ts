import { type Subscribe, withinTime } from "@keelson/core/adapter";
import pg from "pg";
import type { OpenPool } from "./open-pool.ts";

/** LISTEN on a connection outside the pool, so that followers never take a connection away from queries. */
export function listenForAppends({ pool, timeoutMs }: OpenPool, channel: string): Subscribe {
  return (onAppend, onLost) => {
    const client = new pg.Client(pool.options);
    client.on("notification", ({ payload = "" }) => onAppend(payload));
    client.on("error", onLost).on("end", onLost);
    const ready = withinTime(timeoutMs, async () => {
      await client.connect();
      await client.query(`LISTEN ${channel}`);
      // Followers keep the process alive themselves. Once they have left, this connection must not.
      (client as pg.Client & { unref(): void }).unref();
    });
    return { ready, end: () => void client.end().catch(() => {}) };
  };
}
