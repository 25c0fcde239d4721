import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Agent, createLogger, createTool, Keelson } from "@keelson/core";
import { createJWT, jwtAuth } from "@keelson/server-core";
import { scriptedModel } from "@keelson/testing";
import { expect, onTestFinished } from "vitest";
import { z } from "zod";

export const SECRET = "a secret that only these tests know";
export const KEY = "the-console-key";
export const auth = (options) => jwtAuth({ secret: SECRET, ...options });
export const as = (sub, claims) => ({ authorization: `Bearer ${createJWT({ sub, ...claims }, SECRET)}` });
export const operator = { "x-console-access-key": KEY };
/** With this header, a request from loopback no longer counts as local. */
export const remote = { "x-forwarded-for": "203.0.113.7" };

export const add = createTool({
  name: "add",
  description: "Adds two numbers.",
  parameters: z.object({ a: z.number(), b: z.number() }),
  execute: ({ a, b }) => a + b,
});

export function agentOf(script = "Hello there.", options = {}) {
  const model = script.doStream ? script : scriptedModel(script);
  return Object.assign(
    new Agent({ name: "bot", instructions: "Secret instructions.", model, maxRetries: 0, ...options }),
    { model },
  );
}

export const said = (text, id = crypto.randomUUID(), role = "user") => ({ id, role, parts: [{ type: "text", text }] });
export const textOf = (message) => message.parts.map((part) => part.text ?? "").join("");

/** A response's server-sent events as they arrive. A comment line has no data. */
export async function* eventsOf(response) {
  let buffer = "";
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const blocks = (buffer + text).split("\n\n");
    buffer = blocks.pop();
    for (const block of blocks) {
      const data = /^data: (.*)$/m.exec(block)?.[1];
      if (data !== "[DONE]") yield { id: /^id: (.*)$/m.exec(block)?.[1], data: data && JSON.parse(data) };
    }
  }
}

export const dataOf = async (response) => (await Array.fromAsync(eventsOf(response))).flatMap(({ data }) => data ?? []);

export function clientOf(url) {
  const open = (line, body, headers, init) => {
    const [method, path] = line.split(" ");
    const text = body === undefined || typeof body === "string" ? body : JSON.stringify(body);
    return fetch(url + path, {
      method,
      body: text,
      headers: { "content-type": "application/json", ...headers },
      ...init,
    });
  };
  const send = async (...args) => {
    const response = await open(...args);
    const text = await response.text();
    const body = text && response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, text, body, data: body?.data };
  };
  return { url, open, send, get: (path, headers) => send(`GET ${path}`, undefined, headers) };
}

/** Starts an app on a free loopback port for the length of one test. */
export async function serve(server, options = {}, { agent = agentOf(), ...rest } = {}) {
  const app = new Keelson({
    agents: { bot: agent },
    logger: createLogger({ level: "silent" }),
    handleSignals: false,
    server: server({ port: 0, hostname: "127.0.0.1", drainTimeoutMs: 0, ...options }),
    ...rest,
  });
  onTestFinished(() => app.shutdown());
  const { port } = await app.ready;
  return {
    app,
    agent,
    port,
    logged: () => JSON.stringify(app.deps.logs.recent()),
    ...clientOf(`http://127.0.0.1:${port}`),
  };
}

/** Reads events until one passes `isLast`, and leaves the stream open. */
export async function readUntil(events, isLast) {
  const seen = [];
  while (!seen.length || !isLast(seen.at(-1).data ?? {}, seen)) {
    const { done, value } = await events.next();
    if (done) throw new Error(`The stream ended after ${JSON.stringify(seen)}.`);
    seen.push(value);
  }
  return seen;
}

export async function callOf(model, index = 0) {
  await expect.poll(() => model.calls.length, { interval: 5 }).toBeGreaterThan(index);
  return model.calls[index];
}

/** Unlike `fetch`, this sends the path and the headers as they are. With no `content-length`, the body is chunked. */
export async function sendRaw(port, { chunks = [], ...options }) {
  const outgoing = request({ host: "127.0.0.1", port, agent: false, ...options }).on("error", () => {});
  for (const chunk of chunks) outgoing.write(chunk);
  const [incoming] = await once(outgoing.end(), "response");
  return { status: incoming.statusCode, text: Buffer.concat(await incoming.toArray()).toString() };
}

export function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), "keelson-server-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "data.db");
}
