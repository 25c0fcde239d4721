import { Agent, createLogger, Keelson } from "@keelson/core";
import { createJWT, jwtAuth } from "@keelson/server-core";
import { honoServer } from "@keelson/server-hono";
import { scriptedModel } from "@keelson/testing";
import { onTestFinished } from "vitest";
import { connect } from "./client.fixture.ts";
import { A2AServer } from "./index.ts";

const SECRET = "a secret of at least thirty-two characters";
export const withAuth = {
  authNext: { provider: jwtAuth({ secret: SECRET }) },
  consoleAccessKey: "console-key-for-tests",
};
export const as = (sub) => ({ headers: { authorization: `Bearer ${createJWT({ sub }, SECRET)}` } });

export function scriptedAgent(script, options = {}) {
  const model = scriptedModel(script);
  return { model, agent: new Agent({ id: "helper", name: "Helper", model, maxRetries: 0, ...options }) };
}

/** An app on a loopback port, stopped with the test. */
export async function serve(appOptions, options = {}, { framework = honoServer, ...serverOptions } = {}) {
  const a2a = new A2AServer({ shutdownGraceMs: 0, pollMs: 20, ...options });
  const logs = [];
  const app = new Keelson({
    handleSignals: false,
    logger: createLogger({ write: (entry) => logs.push(entry) }),
    server: framework({ port: 0, hostname: "127.0.0.1", drainTimeoutMs: 2000, ...serverOptions }),
    a2aServers: { a2a },
    ...appOptions,
  });
  const url = `http://127.0.0.1:${(await app.ready).port}`;
  onTestFinished(() => app.shutdown());
  return { app, a2a, url, logs, connect: (how) => connect(url, how) };
}

/** A memory on a store that outlives the apps which use it, as a database does. */
export function lasting(storage) {
  const { conversations, runs, events, records } = storage;
  return { conversations, runs, events, records, close: async () => {} };
}
