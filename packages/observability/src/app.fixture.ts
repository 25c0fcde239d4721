import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Agent, createLogger, createTool, Keelson } from "@keelson/core";
import { honoServer } from "@keelson/server-hono";
import { scriptedModel } from "@keelson/testing";
import { onTestFinished } from "vitest";
import { z } from "zod";
import { createObservability } from "./index.ts";

export const ada = { userId: "ada", conversationId: "c1" };

/** An agent that calls its tool once for each question, and then answers. */
export function adder({ execute = ({ a, b }) => a + b, answer = "Three.", ...options } = {}) {
  const parameters = z.object({ a: z.number(), b: z.number() });
  const model = scriptedModel(({ prompt }) =>
    prompt.at(-1).role === "tool" ? answer : { toolCalls: [{ name: "add", input: { a: 1, b: 2 } }] },
  );
  const tools = [createTool({ name: "add", description: "Adds.", parameters, execute })];
  return new Agent({ name: "adder", instructions: "You add.", model, tools, ...options });
}

export const speaker = (name, script, options = {}) =>
  new Agent({ name, instructions: "Be brief.", model: scriptedModel(script), ...options });

/** An app with observability, shut down after the test. `serve` holds the options of a real server on loopback. */
export async function startApp({ observe, serve, ...options } = {}) {
  const observability = createObservability(observe);
  const server = serve && honoServer({ port: 0, hostname: "127.0.0.1", ...serve });
  const logged = [];
  const logger = createLogger({ write: (entry) => logged.push(entry) });
  const app = new Keelson({ observability, server, logger, handleSignals: false, ...options });
  onTestFinished(() => app.shutdown());
  const origin = `http://127.0.0.1:${(await app.ready).port}`;
  const request = async (path, body, headers = {}) => {
    const post = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(origin + path, {
      ...post,
      headers: { "content-type": "application/json", ...headers },
    });
    return { status: response.status, ...(await response.json()) };
  };
  const spansOf = async (traceId) => (await observability.getTrace(traceId))?.spans ?? [];
  /** Every stored span and log entry, as text. */
  const dump = async () => {
    const { traces } = await observability.listTraces();
    const details = await Promise.all(traces.map(({ traceId }) => observability.getTrace(traceId)));
    return JSON.stringify([details, await observability.listLogs()]);
  };
  return { app, observability, origin, request, spansOf, dump, logged };
}

export function tempDatabase() {
  const folder = mkdtempSync(join(tmpdir(), "keelson-observability-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return { folder, url: `file:${join(folder, "app.db")}` };
}

/** Span names by start, indented by depth. */
export function outline(spans, parentId = undefined, indent = "") {
  const isStored = (id) => spans.some((span) => span.spanId === id);
  return spans
    .filter(({ parentSpanId }) => (parentId ? parentSpanId === parentId : !isStored(parentSpanId)))
    .flatMap((span) => [indent + span.name, ...outline(spans, span.spanId, `${indent}  `)]);
}

export const TURN = ["invoke_agent adder", "  chat scripted", "  execute_tool add", "  chat scripted"];

export const named = (spans, name) => spans.findLast((span) => span.name === name);
export const content = (span, attribute) => JSON.parse(span.attributes[attribute]);
