import type { JsonSchema } from "@keelson/core";
import type { Site } from "../pipeline/request-exchange.ts";
import type { TableRoute } from "../routes/define-route.ts";
import { describeSchema } from "./describe-schema.ts";

type Section = Record<string, Record<string, unknown>>;

const text = { type: "string" };
const ENVELOPES = {
  KeelsonSuccess: { type: "object", required: ["success", "data"], properties: { success: { const: true }, data: {} } },
  KeelsonFailure: {
    type: "object",
    required: ["success", "error"],
    properties: {
      success: { const: false },
      error: text,
      code: { ...text, description: "Stable, unlike the message. A 401 has none." },
      issues: { type: "array", items: { type: "object", properties: { field: text, message: text } } },
    },
  },
};

const SECURITY_SCHEMES = {
  bearer: { type: "http", scheme: "bearer" },
  consoleKey: { type: "apiKey", in: "header", name: "x-console-access-key" },
};
const SECURITY = { public: [], user: [{ bearer: [] }, { consoleKey: [] }], console: [{ consoleKey: [] }] };

const asJson = (name: string) => ({ "application/json": { schema: { $ref: `#/components/schemas/${name}` } } });
const toTemplate = (path: string) => path.replace(/:([^/]+)/g, "{$1}").replace(/\*$/, "{path}");

export function responsesOf({ returns, mediaType, status = 200 }: TableRoute) {
  const content = mediaType ? { [mediaType]: { schema: {} } } : asJson("KeelsonSuccess");
  return {
    [status]: { description: returns ?? "Success.", ...(returns && status !== 101 && { content }) },
    default: { description: "A refusal or a failure.", content: asJson("KeelsonFailure") },
  };
}

async function describeOperation(route: TableRoute, name: string, site: Site, schemas: Record<string, unknown>) {
  const share = async (part: "body" | "query") => {
    const schema = route[part];
    if (schema) schemas[`${name}.${part}`] = await describeSchema(schema, `#/components/schemas/${name}.${part}`);
    return schemas[`${name}.${part}`] as { properties?: Record<string, JsonSchema>; required?: string[] } | undefined;
  };
  const [body, query] = [await share("body"), await share("query")];
  const inPath = [...toTemplate(route.path).matchAll(/{([^}]+)}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: text,
  }));
  const inQuery = Object.entries(query?.properties ?? {}).map(([name, schema]) => ({
    name,
    in: "query",
    required: query?.required?.includes(name) ?? false,
    schema,
  }));
  // The parameters have their own copies, so only a query with references needs its whole schema.
  if (!JSON.stringify(inQuery).includes('"$ref"')) delete schemas[`${name}.query`];
  return {
    operationId: name,
    summary: route.summary,
    tags: route.tags,
    security: SECURITY[site.gate.policy.levelOf(route.method, route.path.slice(1).split("/"), route)],
    parameters: [...inPath, ...inQuery],
    requestBody: body && { required: true, content: asJson(`${name}.body`) },
    responses: responsesOf(route),
  };
}

/** OpenAPI 3.1 for the route table and the application's own routes, which win as they do in routing. */
export async function buildDocument(site: Site): Promise<object> {
  const paths: Section = {};
  const schemas = { ...ENVELOPES };
  for (const route of site.router.routes) {
    const name = route.name ?? route.method.toLowerCase() + route.path.replace(/[^\w.-]/g, "_");
    const path = toTemplate(route.path);
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: await describeOperation(route, name, site, schemas) };
  }
  const own = site.describeMount?.() ?? {};
  const components: Section = { schemas, securitySchemes: SECURITY_SCHEMES };
  for (const [kind, entries] of Object.entries(own.components ?? {}))
    components[kind] = { ...components[kind], ...entries };
  for (const [path, item] of Object.entries(own.paths ?? {})) {
    const guarded = Object.entries(item).map(([method, operation]) => {
      const level = site.gate.policy.levelOf(method.toUpperCase(), path.slice(1).split("/"), undefined);
      return [method, { security: SECURITY[level].slice(0, 1), ...(operation as object) }];
    });
    paths[path] = { ...paths[path], ...Object.fromEntries(guarded) };
  }
  return { openapi: "3.1.0", info: { title: "Keelson API", version: "1" }, paths, components };
}
