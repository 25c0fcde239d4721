import { Agent, createLogger, Keelson } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { onTestFinished } from "vitest";
import { connect } from "./client.fixture.ts";
import { listen } from "./http-server.fixture.ts";
import { A2AServer } from "./index.ts";

export function scriptedAgent(script, options = {}) {
  const model = scriptedModel(script);
  return { model, agent: new Agent({ id: "helper", name: "Helper", model, maxRetries: 0, ...options }) };
}

/** An app on a loopback port, stopped with the test. */
export async function serve(appOptions, options = {}) {
  const a2a = new A2AServer({ shutdownGraceMs: 0, pollMs: 20, ...options });
  const app = new Keelson({
    handleSignals: false,
    logger: createLogger({ level: "silent" }),
    a2aServers: { a2a },
    ...appOptions,
  });
  await app.ready;
  const http = await listen(async (request) => {
    const { pathname, origin } = new URL(request.url);
    for (const route of app.deps.routes) {
      const match = new RegExp(`^${route.path.replace(/:(\w+)/g, "(?<$1>[^/]+)")}$`).exec(pathname);
      if (!match || route.method !== request.method) continue;
      const id = request.headers.get("x-user");
      const call = {
        request,
        params: { ...match.groups },
        baseUrl: origin,
        user: id ? { id } : undefined,
        text: () => request.text(),
        waitUntil() {},
      };
      try {
        return await route.handle(call);
      } catch (error) {
        return Response.json({ code: error.code }, { status: 404 });
      }
    }
    return new Response(null, { status: 404 });
  });
  onTestFinished(async () => {
    await app.shutdown();
    http.close();
  });
  return { app, a2a, url: http.url, connect: (how) => connect(http.url, how) };
}
