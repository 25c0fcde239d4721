import type { RequestExchange } from "../pipeline/request-exchange.ts";
import { escapeHtml, htmlPage, rootOf } from "./html-page.ts";

const STYLE = `<style>
:root { color-scheme: light dark; font: 1rem/1.6 system-ui, sans-serif; }
main { max-width: 40rem; margin: 3rem auto; padding: 0 1rem; }
h2 { font-size: 1.1rem; margin-bottom: 0; }
</style>`;

export function landingPage(exchange: RequestExchange): Response {
  const { deps, settings, router } = exchange.site;
  const key = exchange.query.get("key");
  const link = (path: string, text: string, note = "") => {
    const href = rootOf(exchange) + path + (key ? `?key=${encodeURIComponent(key)}` : "");
    return `<li><a href="${escapeHtml(href)}">${escapeHtml(text)}</a>${note && `: ${escapeHtml(note)}`}</li>`;
  };
  const section = (title: string, links: string[]) =>
    links.length > 0 ? `<h2>${title}</h2><ul>${links.join("")}</ul>` : "";
  const listed = (path: string, items: { id: string; name: string; purpose?: string }[]) =>
    items.map(({ id, name, purpose }) => link(`${path}/${encodeURIComponent(id)}`, name, purpose));
  const pages = [
    ...(router.find("GET", ["console"]) ? [link("/console", "Console")] : []),
    ...(settings.swaggerUI ? [link("/ui", "Swagger UI", "try each route")] : []),
    link("/doc", "OpenAPI document"),
    link("/health", "Health"),
  ];
  const body = [
    section("This server", pages),
    section("Agents", listed("/agents", deps.agentRegistry.getAllAgents())),
    section("Workflows", listed("/workflows", deps.workflowRegistry.getAllWorkflows())),
  ];
  return htmlPage("Keelson", STYLE, `<main><h1>Keelson is running</h1>${body.join("")}</main>`);
}
