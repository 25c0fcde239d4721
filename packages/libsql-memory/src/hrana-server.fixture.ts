import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import Database from "libsql";
import { onTestFinished } from "vitest";

function fromWire({ type, value }) {
  return type === "integer" ? BigInt(value) : (value ?? null);
}

function toWire(value) {
  if (value === null) return { type: "null" };
  if (typeof value === "bigint") return { type: "integer", value: String(value) };
  return { type: typeof value === "number" ? "float" : "text", value };
}

/** Answers one pipeline of Hrana 2 requests. */
function answer(db, requests) {
  const stored = new Map();
  const execute = ({ sql, sql_id, args = [] }) => {
    const statement = db.prepare(sql ?? stored.get(sql_id)).safeIntegers(true);
    const cols = statement.columns().map(({ name }) => ({ name }));
    if (cols.length === 0) return { cols, rows: [], affected_row_count: statement.run(args.map(fromWire)).changes };
    const rows = statement.raw(true).all(args.map(fromWire));
    return { cols, rows: rows.map((row) => row.map(toWire)), affected_row_count: 0 };
  };
  const batch = ({ steps }) => {
    const result = { step_results: steps.map(() => null), step_errors: steps.map(() => null) };
    const holds = ({ type, step, cond }) => (type === "not" ? !holds(cond) : result.step_results[step] !== null);
    for (const [at, { condition, stmt }] of steps.entries()) {
      try {
        if (!condition || holds(condition)) result.step_results[at] = execute(stmt);
      } catch ({ message, code }) {
        result.step_errors[at] = { message, code };
      }
    }
    return result;
  };
  return requests.map((request) => {
    const { type } = request;
    try {
      if (type === "store_sql") stored.set(request.sql_id, request.sql);
      const result = type === "execute" ? execute(request.stmt) : type === "batch" ? batch(request.batch) : undefined;
      return { type: "ok", response: { type, result } };
    } catch ({ message, code }) {
      return { type: "error", error: { message, code } };
    }
  });
}

/** A loopback stand-in for Turso: the libSQL engine behind as much of Hrana over HTTP as the official client uses. */
export async function startHranaServer(authToken) {
  const db = new Database(":memory:");
  db.exec("PRAGMA foreign_keys = OFF");
  const state = { url: "", requests: 0, mode: "up" };
  const server = createServer(async (request, response) => {
    state.requests++;
    if (state.mode === "silent") return;
    if (state.mode === "down") return request.socket.destroy();
    if (request.headers.authorization !== `Bearer ${authToken}`) return response.writeHead(401).end();
    const results = answer(db, (await json(request)).requests);
    response.setHeader("content-type", "application/json").end(JSON.stringify({ baton: null, results }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  state.url = `http://127.0.0.1:${server.address().port}`;
  return state;
}
