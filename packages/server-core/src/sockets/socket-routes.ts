import type { LogEntry, Schema } from "@keelson/core";
import { z } from "zod/v4";
import { HttpError } from "../pipeline/http-error.ts";
import { checkNesting, parseJson } from "../pipeline/read-body.ts";
import type { Site } from "../pipeline/request-exchange.ts";
import { type Peer, readQuery, type TableRoute } from "../routes/define-route.ts";
import { describeLog, logQuery, matchesLog, readLogs, toSendable } from "../routes/log-routes.ts";
import { errorPart } from "../streams/stream-response.ts";

interface SocketDefinition<Query> extends Pick<TableRoute, "path" | "access" | "catalog" | "summary" | "returns"> {
  query: Schema<Query>;
  open(peer: Peer, query: Query, site: Site): void;
}

function defineSocket<Query>({ open, ...declared }: SocketDefinition<Query>): TableRoute {
  return {
    ...declared,
    method: "GET",
    status: 101,
    tags: ["WebSockets"],
    run() {
      throw new HttpError(426, "UPGRADE_REQUIRED", "This route is a WebSocket.");
    },
    async connect(exchange) {
      const query = await readQuery(declared.query, exchange);
      return (peer) => open(peer, query, exchange.site);
    },
  };
}

const message = (type: string, data: unknown) => ({ type, success: true, data });
const failure = (error: unknown) => ({ ...errorPart(error), type: "ERROR", success: false });
const now = () => new Date().toISOString();

export const socketRoutes = {
  echo: defineSocket({
    path: "/ws",
    access: "user",
    catalog: true,
    summary: "Test a WebSocket connection",
    returns: "CONNECTION_TEST, then an ECHO of each JSON message.",
    query: z.object({}),
    open(peer, _query, { settings }) {
      peer.send(message("CONNECTION_TEST", { timestamp: now() }));
      peer.onMessage((text) => {
        try {
          checkNesting(text, settings.maxJsonDepth);
          peer.send(message("ECHO", parseJson(text)));
        } catch (error) {
          peer.send(failure(error));
        }
      });
    },
  }),
  followLogs: defineSocket({
    path: "/ws/logs",
    access: "console",
    summary: "Follow this instance's log",
    returns: "One initial message with the latest entries, then an update for each new one.",
    query: logQuery,
    async open(peer, query, { deps }) {
      const send = (type: string, entries: LogEntry[]) =>
        peer.send({ type, logs: entries.map(describeLog), timestamp: now() });
      // What is logged while the first page is read waits for it, and is left out of it.
      let early: LogEntry[] | undefined = [];
      const unsubscribe = deps.logs.subscribe((entry) => {
        if (!matchesLog(entry, query)) return;
        if (early) early.push(toSendable(entry, deps));
        else send("update", [toSendable(entry, deps)]);
      });
      peer.onClose(unsubscribe);
      const page = await readLogs(deps, query).catch((error) => peer.send(failure(error)));
      const isEarly = ({ time, message }: LogEntry) =>
        early?.some((entry) => entry.time === time && entry.message === message);
      send("initial", page?.entries.filter((entry) => !isEarly(entry)) ?? []);
      for (const entry of early) send("update", [entry]);
      early = undefined;
    },
  }),
  followObservability: defineSocket({
    path: "/ws/observability",
    access: "console",
    summary: "Follow this instance's spans and log",
    returns: "CONNECTION_SUCCESS, then an OBSERVABILITY_EVENT per span event and an OBSERVABILITY_LOG per entry.",
    query: z.object({ entityId: z.string().optional(), entityType: z.enum(["agent", "workflow"]).optional() }),
    open(peer, { entityId, entityType }, { deps }) {
      const isWanted = (type: unknown, id: unknown) => (entityType ?? type) === type && (entityId ?? id) === id;
      peer.send(
        message("CONNECTION_SUCCESS", { entityId, entityType, spans: Boolean(deps.spanFeed), timestamp: now() }),
      );
      const stopSpans = deps.spanFeed?.subscribe((event) => {
        if (isWanted(event.entityType, event.entityId)) peer.send(message("OBSERVABILITY_EVENT", event));
      });
      const stopLogs = deps.logs.subscribe((entry) => {
        const isOf = (type: string) =>
          entry.fields[`${type}Id`] !== undefined && isWanted(type, entry.fields[`${type}Id`]);
        if (isWanted(undefined, undefined) || isOf("agent") || isOf("workflow"))
          peer.send(message("OBSERVABILITY_LOG", describeLog(toSendable(entry, deps))));
      });
      peer.onClose(() => {
        stopSpans?.();
        stopLogs();
      });
    },
  }),
};
