import { A2AServer } from "@keelson/a2a-server";
import { ALL_ROUTES } from "@keelson/server-core";
import { Validator } from "@seriousme/openapi-schema-validator";
import { afterEach, expect, it, vi } from "vitest";
import { z } from "zod";
import { agentOf, auth, KEY, operator, serve } from "./serve.ts";

export async function validated(document) {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  return validator.resolveRefs();
}

export function openApiSuite(server) {
  afterEach(() => vi.unstubAllEnvs());

  it("describes every built-in and plugin route in valid OpenAPI 3.1, with the access that holds", async () => {
    const tree = z.object({ name: z.string(), children: z.lazy(() => z.array(tree)) });
    const plugins = [
      {
        attach: () => [
          {
            method: "PUT",
            path: "/files/*",
            access: "user",
            summary: "Put",
            body: tree,
            query: { "~standard": { version: 1, vendor: "opaque", validate: (value) => ({ value }) } },
          },
        ],
      },
    ];
    const authNext = { provider: auth(), publicRoutes: ["POST /agents/*/chat"] };
    const { get, app, url } = await serve(
      server,
      { authNext, consoleAccessKey: KEY },
      { plugins, a2aServers: { a2a: new A2AServer() } },
    );
    const { paths, servers } = await validated((await get("/doc", operator)).body);
    const operations = Object.values(paths).flatMap(Object.values);
    expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(
      ALL_ROUTES.length + app.deps.routes.length,
    );
    const schemaOf = ({ requestBody }) => requestBody.content["application/json"].schema;
    expect(schemaOf(paths["/agents/{id}/text"].post)).toMatchObject({
      required: ["input"],
      properties: { options: { properties: { temperature: { maximum: 2 } } } },
    });
    expect(schemaOf(paths["/files/{path}"].put).properties.children.items.required).toContain("name");
    expect(paths["/api/memory/search"].get.parameters).toContainEqual(
      expect.objectContaining({ name: "searchQuery", required: true }),
    );
    const security = [paths["/agents/{id}/chat"].post, paths["/agents/{id}/text"].post, paths["/agents"].get].map(
      ({ security }) => security.flatMap(Object.keys),
    );
    expect([security, servers]).toEqual([[[], ["bearer", "consoleKey"], ["consoleKey"]], [{ url }]]);
  });

  it("believes a proxy's host and scheme only if it is trusted", async () => {
    const headers = { "x-forwarded-host": "bot.example", "x-forwarded-proto": "https" };
    const [wary, trusting] = [await serve(server), await serve(server, { trustProxy: true })];
    expect((await wary.get("/doc", headers)).body.servers).toEqual([{ url: wary.url }]);
    expect((await trusting.get("/doc", headers)).body.servers).toEqual([{ url: "https://bot.example" }]);
  });

  it("shows names as text on the landing page", async () => {
    const { get, send } = await serve(server, {}, { agent: agentOf("", { name: "<script>alert(1)</script>" }) });
    const { text } = await get('/?key="><i>');
    expect([text.includes("alert(1)"), /<script|<i>/.test(text)]).toEqual([true, false]);
    expect(await send("HEAD /")).toMatchObject({ status: 200, text: "" });
  });

  it("serves Swagger UI from its own files, and in production only when asked", async () => {
    const statuses = async (options) => {
      const { get } = await serve(server, options);
      return Promise.all(
        ["/ui", "/ui/swagger-ui.css", "/ui/..%2Findex.js"].map(async (path) => (await get(path)).status),
      );
    };
    expect(await statuses({})).toEqual([200, 200, 404]);
    vi.stubEnv("NODE_ENV", "production");
    expect(await statuses({})).toEqual([404, 404, 404]);
    expect(await statuses({ enableSwaggerUI: true })).toEqual([200, 200, 404]);
  });
}
