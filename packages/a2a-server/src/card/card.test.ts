import { AgentCard } from "@a2a-js/sdk";
import { parseLegacyAgentCard } from "@a2a-js/sdk/compat/v0_3/client";
import { createTool } from "@keelson/core";
import { expect, it } from "vitest";
import { z } from "zod";
import { as, scriptedAgent, serve, withAuth } from "../app.fixture.ts";
import { answerOf, VERSIONS } from "../client.fixture.ts";
import { A2AServer } from "../index.ts";

const agent = (id, options) => scriptedAgent(`I am ${id}`, { id, name: id, ...options }).agent;
const cardAt = async (url, id, headers) =>
  (await fetch(`${url}/.well-known/${id ? `${id}/` : ""}agent-card.json`, { headers })).json();

it("describes the agent and its tools, and never its instructions", async () => {
  const tools = [createTool({ name: "tide", description: "Tide times", parameters: z.object({}) })];
  const provider = { organization: "Harbour", url: "https://harbour.example" };
  const { url } = await serve(
    { agents: { key: agent("pilot", { purpose: "Guides ships", instructions: "SECRET", tools }) } },
    { version: "2.0.0", provider },
  );
  const card = await cardAt(url);
  expect(card).toMatchObject({
    name: "pilot",
    description: "Guides ships",
    version: "2.0.0",
    provider,
    url: `${url}/a2a/key`,
    protocolVersion: "0.3.0",
  });
  expect(card.supportedInterfaces.map((one) => `${one.protocolVersion} ${one.url}`)).toEqual([
    `1.0 ${url}/a2a/key`,
    `0.3 ${url}/a2a/key`,
  ]);
  expect(card.skills.map(({ id }) => id)).toEqual(["key", "tide"]);
  expect(JSON.stringify(card)).not.toContain("SECRET");
  for (const id of ["key", "pilot"]) expect(await cardAt(url, id)).toEqual(card);
});

it("gives readers of both versions the same security schemes", async () => {
  const securitySchemes = {
    bearer: { type: "http", scheme: "bearer", bearerFormat: "JWT" },
    key: { type: "apiKey", in: "header", name: "x-key" },
    oauth: {
      type: "oauth2",
      flows: { clientCredentials: { tokenUrl: "https://id.example/token", scopes: { run: "Run" } } },
    },
    oidc: { type: "openIdConnect", openIdConnectUrl: "https://id.example" },
    tls: { type: "mutualTLS" },
  };
  const { url } = await serve({ agents: { a: agent("a") } }, { securitySchemes, security: [{ oauth: ["run"] }] });
  const dual = await cardAt(url);
  const pure = await cardAt(url, "", { "a2a-version": "1.0" });
  expect(AgentCard.toJSON(AgentCard.fromJSON(pure))).toEqual(pure);
  for (const read of [parseLegacyAgentCard(dual), AgentCard.fromJSON(dual)]) {
    expect(AgentCard.toJSON(read).securitySchemes).toEqual(pure.securitySchemes);
    expect(AgentCard.toJSON(read).securityRequirements).toEqual([{ schemes: { oauth: { list: ["run"] } } }]);
  }
});

it("has the public address behind a proxy that is trusted, and only then", async () => {
  const headers = {
    "x-forwarded-host": "agents.example",
    "x-forwarded-proto": "https",
    "x-forwarded-for": "127.0.0.1",
  };
  const endpoint = async (options, server) =>
    (await cardAt((await serve({ agents: { "a b": agent("a") } }, options, server)).url, "", headers)).url;
  expect(await endpoint({}, { trustProxy: true })).toBe("https://agents.example/a2a/a%20b");
  expect(await endpoint({}, {})).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await endpoint({ baseUrl: "https://edge.example/v2/" }, {})).toBe("https://edge.example/v2/a2a/a%20b");
});

it("can be revalidated", async () => {
  const url = `${(await serve({ agents: { a: agent("a") } })).url}/.well-known/agent-card.json`;
  const headers = { "if-none-match": (await fetch(url)).headers.get("etag") };
  expect((await fetch(url, { headers })).status).toBe(304);
  expect((await fetch(url, { headers: { ...headers, "a2a-version": "1.0" } })).status).toBe(200);
});

it.each(VERSIONS)("shows the extended card in %s to a signed-in user alone", async (version) => {
  const extendedCard = ({ user }) => ({ skills: [{ id: "refund", name: "Refund", description: `For ${user.id}` }] });
  const { connect } = await serve({ agents: { a: agent("a") } }, { agentOptions: { a: { extendedCard } } }, withAuth);
  const card = await (await connect({ version, ...as("ada") })).client.getAgentCard();
  expect(card.skills.map(({ description }) => description)).toEqual(["For ada"]);
  await expect((await connect({ version })).client.getAgentCard()).rejects.toThrow();
});

it("serves extra agents, in the filter's order, without those that it drops", async () => {
  const filterAgents = ({ items }) => items.filter(({ id }) => id !== "internal").reverse();
  const { url, connect, app } = await serve(
    { agents: { a: agent("a"), internal: agent("internal") } },
    { agents: { "shadow-agent": agent("shadow") }, filterAgents },
  );
  expect((await cardAt(url)).name).toBe("shadow");
  expect(answerOf(await (await connect({ agent: "shadow-agent" })).send("Hi"))).toBe("I am shadow");
  expect((await fetch(`${url}/.well-known/internal/agent-card.json`)).status).toBe(404);
  app.registerAgent(agent("late"));
  expect(answerOf(await (await connect({ agent: "late" })).send("Hi"))).toBe("I am late");
});

it("serves the agents of several servers in one app", async () => {
  const a2aServers = {
    one: new A2AServer({ agents: { a: agent("a") }, version: "1" }),
    two: new A2AServer({ agents: { b: agent("b") }, version: "2", defaultAgent: "b" }),
  };
  const { url } = await serve({ a2aServers });
  expect([(await cardAt(url, "a")).version, (await cardAt(url)).version]).toEqual(["1", "2"]);
});

it("keeps 0.3's fields for those who ask, with legacyCardFields off", async () => {
  const { url } = await serve({ agents: { a: agent("a") } }, { legacyCardFields: false });
  expect([(await cardAt(url)).url, (await cardAt(url, "", { "a2a-version": "0.3" })).url]).toEqual([
    undefined,
    `${url}/a2a/a`,
  ]);
});

it("declares a bearer token by itself exactly when the server has auth", async () => {
  const cardOf = async (server) => cardAt((await serve({ agents: { a: agent("a") } }, {}, server)).url);
  expect(await cardOf(withAuth)).toMatchObject({
    securitySchemes: { bearer: { type: "http", scheme: "bearer", httpAuthSecurityScheme: { scheme: "bearer" } } },
    security: [{ bearer: [] }],
  });
  expect(await cardOf({})).not.toHaveProperty("securitySchemes");
});
