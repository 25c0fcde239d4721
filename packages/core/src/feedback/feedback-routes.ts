import type { Route, RouteCall } from "../app/plugin.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { Schema } from "../schema/schema.ts";
import { ValidationError, validate } from "../schema/validate.ts";
import { schemas } from "./feedback-schemas.ts";
import type { FeedbackStore } from "./feedback-store.ts";
import { FEEDBACK_PATH } from "./public-url.ts";

const STATUSES: Record<string, number> = {
  FEEDBACK_INVALID: 400,
  FEEDBACK_NOT_FOUND: 404,
  FEEDBACK_TOKEN_NOT_FOUND: 404,
  FEEDBACK_KEYS_FULL: 409,
  FEEDBACK_TOKEN_EXPIRED: 410,
};

type Renamed<T> = {
  [Name in keyof T as Name extends `${infer A}_${infer B}_${infer C}`
    ? `${A}${Capitalize<B>}${Capitalize<C>}`
    : Name extends `${infer A}_${infer B}`
      ? `${A}${Capitalize<B>}`
      : Name]: T[Name];
};

function renameFields(fields: object, rename: (name: string) => string): object {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [rename(name), value]));
}

// The wire names fields in snake case. Only the top level is renamed, as a `value` is the user's own.
const toWire = (fields: object) => renameFields(fields, (name) => name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`));

async function fromWire<T extends object>(schema: Schema<T>, given: unknown): Promise<Renamed<T>> {
  const fields = await validate(schema, given, "FEEDBACK_INVALID", "Bad feedback request");
  return renameFields(fields, (name) => name.replace(/_(.)/g, (_, c) => c.toUpperCase())) as Renamed<T>;
}

async function readBody<T extends object>(call: RouteCall, schema: Schema<T>): Promise<Renamed<T>> {
  const text = await call.text();
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch (cause) {
    throw new KeelsonError("FEEDBACK_INVALID", "The request's body must be JSON.", { cause });
  }
  return fromWire(schema, body);
}

function route(
  spec: Omit<Route, "handle" | "access"> & Partial<Route>,
  answer: (call: RouteCall) => Promise<unknown>,
): Route {
  const handle = async (call: RouteCall) => {
    try {
      return Response.json(await answer(call));
    } catch (error) {
      if (!KeelsonError.is(error) || !STATUSES[error.code]) throw error;
      const issues = error instanceof ValidationError ? error.issues : undefined;
      return Response.json(
        { success: false, error: error.message, code: error.code, issues },
        { status: STATUSES[error.code] },
      );
    }
  };
  return { access: "console", tags: ["Feedback"], ...spec, path: FEEDBACK_PATH + spec.path, handle };
}

function deleted(existed: boolean, what: string) {
  if (existed) return { deleted: true };
  throw new KeelsonError("FEEDBACK_NOT_FOUND", `There is no such ${what}.`);
}

export function feedbackRoutes(store: FeedbackStore): Route[] {
  const { ratingBody, tokenBody, feedbackBody, keyBody, listQuery } = schemas();
  return [
    route(
      {
        method: "POST",
        path: "/ingest/:token",
        access: "public",
        summary: "Rate a reply with its token",
        body: ratingBody,
      },
      async (call) => {
        const { id, key, score, value, comment } = await store.ingest(
          call.params.token ?? "",
          await readBody(call, ratingBody),
        );
        return { id, key, score, value, comment };
      },
    ),
    route({ method: "POST", path: "/tokens", summary: "Create a feedback token", body: tokenBody }, async (call) => {
      const { feedbackKey: key, ...options } = await readBody(call, tokenBody);
      const { tokenId, url, expiresAt, feedbackConfig } = await store.createToken({
        ...options,
        key,
        baseUrl: call.baseUrl,
      });
      return toWire({ id: tokenId, url, expiresAt, feedbackConfig });
    }),
    route({ method: "POST", path: "", summary: "Create feedback", body: feedbackBody }, async (call) =>
      toWire(await store.save(await readBody(call, feedbackBody))),
    ),
    route(
      { method: "GET", path: "", summary: "List feedback, newest first", query: listQuery },
      async ({ request }) => {
        const { feedbackKey: key, ...query } = await fromWire(
          listQuery,
          Object.fromEntries(new URL(request.url).searchParams),
        );
        const page = await store.list({ ...query, key });
        return { ...page, feedback: page.feedback.map(toWire) };
      },
    ),
    route({ method: "GET", path: "/keys", summary: "List feedback keys" }, async () => ({
      keys: (await store.keys.list()).map(toWire),
    })),
    route(
      { method: "PUT", path: "/keys/:key", summary: "Create or replace a feedback key", body: keyBody },
      async (call) => toWire(await store.keys.set({ ...(await readBody(call, keyBody)), key: call.params.key ?? "" })),
    ),
    route({ method: "DELETE", path: "/keys/:key", summary: "Delete a feedback key" }, async ({ params }) =>
      deleted(await store.keys.delete(params.key ?? ""), "feedback key"),
    ),
    route(
      { method: "GET", path: "/records/:id", summary: "Get feedback with the turn that it rates" },
      async ({ params }) => {
        const feedback = await store.get(params.id ?? "");
        if (!feedback) throw new KeelsonError("FEEDBACK_NOT_FOUND", "There is no such feedback.");
        return toWire({ ...feedback, ...(await store.getExchange(feedback.id)) });
      },
    ),
    route({ method: "DELETE", path: "/records/:id", summary: "Delete feedback" }, async ({ params }) =>
      deleted(await store.delete(params.id ?? ""), "feedback"),
    ),
  ];
}
