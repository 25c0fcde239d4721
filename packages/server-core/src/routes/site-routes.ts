import { buildDocument } from "../openapi/build-document.ts";
import { landingPage } from "../openapi/landing-page.ts";
import { swaggerAsset, swaggerPage } from "../openapi/swagger-ui.ts";
import { json, ok } from "../pipeline/envelope.ts";
import { defineRoute } from "./define-route.ts";

const common = { method: "GET" as const, access: "public" as const, tags: ["Server"] };

export const siteRoutes = {
  getHealth: defineRoute({
    ...common,
    path: "/health",
    probe: true,
    summary: "Check that the server takes requests",
    returns: "The status ok. It does not ask the storage.",
    handle: () => ok({ status: "ok" }),
  }),
  getLandingPage: defineRoute({
    ...common,
    path: "/",
    catalog: true,
    summary: "See what this server offers",
    returns: "A page of links.",
    mediaType: "text/html",
    handle: ({ exchange }) => landingPage(exchange),
  }),
  getOpenApi: defineRoute({
    ...common,
    path: "/doc",
    catalog: true,
    summary: "Get this document",
    returns: "OpenAPI 3.1.",
    mediaType: "application/json",
    async handle({ exchange }) {
      exchange.site.document ??= buildDocument(exchange.site);
      return json({ ...(await exchange.site.document), servers: [{ url: exchange.baseUrl }] });
    },
  }),
  getSwaggerUI: defineRoute({
    ...common,
    path: "/ui",
    catalog: true,
    summary: "Try the routes in Swagger UI",
    returns: "The page.",
    mediaType: "text/html",
    handle: ({ exchange }) => swaggerPage(exchange),
  }),
  getSwaggerAsset: defineRoute({
    ...common,
    path: "/ui/:file",
    summary: "Get a script or style sheet of Swagger UI",
    returns: "The file.",
    mediaType: "text/*",
    handle: ({ exchange, params }) => swaggerAsset(exchange, params.file),
  }),
};
