import {
  type Host,
  KeelsonError,
  type Plugin,
  type Route,
  type RouteCall,
  type Schema,
  type StorageAdapter,
} from "@keelson/core";
import { toJsonText, validate } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { addRatedTurns } from "./datasets/add-rated-turns.ts";
import { DatasetStore } from "./datasets/dataset-store.ts";
import { RunHistory } from "./history/run-history.ts";

const text = z.string().optional();
const page = z.object({ limit: z.coerce.number().int().min(1).max(1000).default(50), cursor: text });
const ratedTurns = z.strictObject({
  ids: z.array(z.string()).max(1000).optional(),
  key: text,
  agentId: text,
  minScore: z.number().optional(),
  maxScore: z.number().optional(),
  outputAsExpected: z.boolean().optional(),
});

async function inputOf(method: "GET" | "POST", call: RouteCall): Promise<unknown> {
  if (method === "GET") return Object.fromEntries(new URL(call.request.url).searchParams);
  const body = await call.text();
  try {
    return JSON.parse(body);
  } catch (cause) {
    throw new KeelsonError("JSON_INVALID", "The request's body must be JSON.", { cause });
  }
}

function route<Input>(
  [method, path, summary]: ["GET" | "POST", string, string],
  schema: Schema<Input>,
  answer: (input: Input, id: string) => Promise<unknown>,
): Route {
  return {
    method,
    path: `/api/evals${path}`,
    access: "console",
    summary,
    tags: ["Evals"],
    [method === "GET" ? "query" : "body"]: schema,
    async handle(call) {
      const [code, subject] = method === "GET" ? ["QUERY_INVALID", "Bad query"] : ["BODY_INVALID", "Bad body"];
      const input = await validate(schema, await inputOf(method, call), code, subject);
      const data = await answer(input, call.params.name ?? call.params.runId ?? "");
      return new Response(toJsonText({ success: true, data }), { headers: { "content-type": "application/json" } });
    },
  };
}

function routesOf(storage: StorageAdapter, { feedback }: Host): Route[] {
  const datasets = new DatasetStore(storage);
  const history = new RunHistory(storage);
  return [
    route(["GET", "/datasets", "List datasets"], page, (query) => datasets.list(query)),
    route(
      ["GET", "/datasets/:name", "Get a dataset with its versions and a page of items"],
      page.extend({ versionId: text }),
      async (query, name) => {
        const dataset = await datasets.get(name, query);
        const { versions } = await datasets.listVersions(name);
        return { dataset, versions, ...(await datasets.listItems(name, { ...query, versionId: dataset.versionId })) };
      },
    ),
    route(["POST", "/datasets/:name/feedback", "Add rated turns to a dataset"], ratedTurns, (choice, name) =>
      addRatedTurns({ ...choice, feedback, datasets, name }),
    ),
    route(
      ["GET", "/runs", "List experiment runs, newest first"],
      page.extend({
        experimentId: text,
        tag: text,
        status: z.enum(["running", "completed", "cancelled", "failed"]).optional(),
      }),
      (query) => history.list(query),
    ),
    route(
      ["GET", "/runs/:runId", "Get a run with a page of its results"],
      page.extend({ status: z.enum(["passed", "failed", "error", "skipped"]).optional() }),
      async (query, runId) => ({ run: await history.get(runId), ...(await history.listItems(runId, query)) }),
    ),
    route(
      ["GET", "/compare", "Compare two runs item by item"],
      z.object({ baseline: z.string(), candidate: z.string(), limit: page.shape.limit }),
      ({ baseline, candidate, limit }) => history.compare(baseline, candidate, { limit }),
    ),
  ];
}

/** Serves datasets and runs to the console. `storage` defaults to that of the app's memory. */
export function createEvalsPlugin({ storage }: { storage?: StorageAdapter } = {}): Plugin {
  return { attach: (host) => routesOf(storage ?? host.memory.storage, host) };
}
