import { HttpError, notFound } from "../pipeline/http-error.ts";
import type { RequestExchange } from "../pipeline/request-exchange.ts";
import { escapeHtml, htmlPage, rootOf } from "./html-page.ts";

const ASSETS = new Map([
  ["swagger-ui.css", "text/css"],
  ["swagger-ui-bundle.js", "text/javascript"],
  ["start.js", "text/javascript"],
]);

/** The page's own query goes along to the document, as it may hold the console key. */
const START = `const root = document.getElementById("swagger");
const ui = SwaggerUIBundle({
  domNode: root,
  url: root.dataset.document + location.search,
  validatorUrl: null,
  onComplete() {
    const key = new URLSearchParams(location.search).get("key");
    if (key) ui.preauthorizeApiKey("consoleKey", key);
  },
});
`;

function checkEnabled({ site }: RequestExchange): void {
  if (!site.settings.swaggerUI) throw new HttpError(404, "ROUTE_NOT_FOUND", "Swagger UI is off. Set enableSwaggerUI.");
}

export function swaggerPage(exchange: RequestExchange): Response {
  checkEnabled(exchange);
  const root = escapeHtml(rootOf(exchange));
  const scripts = ["swagger-ui-bundle.js", "start.js"].map((name) => `<script src="${root}/ui/${name}"></script>`);
  const style = `<link rel="stylesheet" href="${root}/ui/swagger-ui.css">`;
  return htmlPage("Keelson API", style, `<div id="swagger" data-document="${root}/doc"></div>${scripts.join("")}`);
}

/** The build copies the files into this package. They are read in a way that a bundler does not follow. */
async function readAsset(name: string): Promise<string> {
  const here = import.meta.url;
  try {
    return await process.getBuiltinModule("node:fs/promises").readFile(new URL(`../swagger-ui/${name}`, here), "utf8");
  } catch {
    throw new HttpError(404, "ROUTE_NOT_FOUND", "Swagger UI's files are not part of this bundle. Use /doc.");
  }
}

export async function swaggerAsset(exchange: RequestExchange, name: string): Promise<Response> {
  checkEnabled(exchange);
  const type = ASSETS.get(name);
  if (!type) throw notFound("ROUTE_NOT_FOUND", "file", name);
  const headers = { "content-type": `${type}; charset=utf-8`, "cache-control": "max-age=3600" };
  return new Response(name === "start.js" ? START : await readAsset(name), { headers });
}
