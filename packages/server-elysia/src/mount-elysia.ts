import type { AuthenticatedUser, Exchange, Mount } from "@keelson/server-core";
import { Elysia, NotFoundError } from "elysia";

/** The app that `configureApp` gets. Each handler's context has `authenticatedUser`. */
export type KeelsonElysia = Elysia<
  "",
  Elysia["~Singleton"] & { derive: { authenticatedUser: AuthenticatedUser | undefined } }
>;

export type ConfigureApp = (app: KeelsonElysia) => unknown;

interface Visit {
  exchange: Exchange;
  thrown?: { code: unknown; error: Error };
}

type CorsHook = (context: { request: Request; set: { headers: Record<string, string> } }) => Response | undefined;

const OWN_CODES = new Set<unknown>(["VALIDATION", "PARSE", "INVALID_COOKIE_SIGNATURE", "INVALID_FILE_TYPE"]);

function quotes(body: string, error: unknown): boolean {
  return (
    body === (Object(error).message ?? String(error)) || (!(error instanceof Error) && body === JSON.stringify(error))
  );
}

function withHeaders(response: Response, headers: Iterable<[string, unknown]>): Response {
  for (const [name, value] of headers)
    if (value !== undefined && !name.startsWith("content-")) response.headers.set(name, String(value));
  return response;
}

/** The hooks of `@elysiajs/cors` alone, so that a preflight gets its answer and a refusal its headers. */
function corsOnly(app: KeelsonElysia): ((request: Request, refusal: Response) => Response) | undefined {
  const hooks = (app.event.request ?? []).flatMap(({ fn }) =>
    /^processCors\d*$/.test(fn.name) ? (fn as CorsHook) : [],
  );
  if (hooks.length === 0) return undefined;
  return (request, refusal) => {
    const set = { headers: { ...Reflect.get(app, "setHeaders") } };
    const preflight = hooks.map((hook) => hook({ request, set })).find(Boolean);
    return withHeaders(preflight ?? refusal, Object.entries(set.headers));
  };
}

/**
 * Elysia runs error hooks in the order they were added, so there is no place for a last resort. Its own is to send
 * the error's message, which can quote a secret. That response is recognised here, and replaced.
 */
async function maskUnhandled(app: KeelsonElysia, { exchange, thrown }: Visit, response: Response): Promise<Response> {
  if (!thrown) return response;
  const { code, error } = thrown;
  // Elysia answers with the `status` of any error, such as one from a provider's client.
  const isMeant =
    typeof code === "number" ||
    OWN_CODES.has(code) ||
    Object.hasOwn(Reflect.get(app, "definitions").error, String(code));
  const isDefault = response.status === 500 || (!isMeant && response.status === Object(error).status);
  if (code === "NOT_FOUND" ? exchange.hasRoute : !isDefault) return response;
  if (!quotes(await response.clone().text(), error)) return response;
  return withHeaders(
    thrown.code === "NOT_FOUND" ? await exchange.respond() : exchange.fail(thrown.error),
    response.headers,
  );
}

export async function mountElysia(configureApp: ConfigureApp | undefined): Promise<Mount> {
  const visits = new WeakMap<Request, Visit>();
  const visitOf = (request: Request) => visits.get(request) as Visit;
  // With its guess at the host's length, Elysia could route on another path than the one that auth has seen.
  const app = new Elysia({ handler: { standardHostname: false } })
    .derive({ as: "global" }, ({ request }) => ({ authenticatedUser: visitOf(request).exchange.user }))
    .onError({ as: "global" }, ({ request, code, error }) => {
      visitOf(request).thrown = { code, error: error as Error };
    }) as unknown as KeelsonElysia;
  await configureApp?.(app);
  await app.modules;
  const builtIn = ({ request }: { request: Request }) => {
    const { exchange } = visitOf(request);
    if (!exchange.hasRoute) throw new NotFoundError();
    return exchange.respond();
  };
  app.all("/*", builtIn, { parse: "none", detail: { hide: true } });
  const cors = corsOnly(app);
  return {
    hasCors: cors !== undefined,
    async handle(exchange) {
      const { request } = exchange;
      const refusal = await exchange.admit();
      if (refusal) return cors?.(request, refusal) ?? refusal;
      const visit = { exchange };
      visits.set(request, visit);
      return maskUnhandled(app, visit, await app.fetch(request));
    },
  };
}
