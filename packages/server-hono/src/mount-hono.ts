import type { HttpBindings } from "@hono/node-server";
import { OpenAPIHono } from "@hono/zod-openapi";
import type { AuthenticatedUser, Exchange, Mount } from "@keelson/server-core";
import { Hono } from "hono";
import { findTargetHandler } from "hono/utils/handler";

/** What `c.env` and `c.get` hold in `configureApp`. */
export interface KeelsonEnv {
  Bindings: HttpBindings;
  Variables: { authenticatedUser: AuthenticatedUser | undefined };
}

export type ConfigureApp = (app: OpenAPIHono<KeelsonEnv>) => unknown;

const EXCHANGE = Symbol("exchange");
const exchangeOf = ({ env }: { env: object }) => (env as { [EXCHANGE]: Exchange })[EXCHANGE];

/** The application's CORS middleware alone, so that a preflight gets its answer and a refusal its headers. */
function corsOnly(app: Hono<KeelsonEnv>): Hono<{ Bindings: { refusal: Response } }> | undefined {
  // A bundler may number the function's name.
  const found = app.routes.filter(({ handler }) => /^cors\d*$/.test(findTargetHandler(handler).name));
  if (found.length === 0) return undefined;
  const front = new Hono<{ Bindings: { refusal: Response } }>();
  for (const { method, path, handler } of found) front.on(method, path, handler);
  return front.all("*", (c) => c.env.refusal);
}

export async function mountHono(configureApp: ConfigureApp): Promise<Mount> {
  const app = new OpenAPIHono<KeelsonEnv>();
  app.onError((error, c) => ("getResponse" in error ? error.getResponse() : exchangeOf(c).fail(error)));
  app.notFound((c) => exchangeOf(c).respond());
  app.use((c, next) => {
    c.set("authenticatedUser", exchangeOf(c).user);
    return next();
  });
  await configureApp(app);
  app.all("*", (c) => {
    if (!exchangeOf(c).hasRoute) return c.notFound();
    // Hono adds the headers that middleware has set to a plain `Response` only once `c.res` has been read.
    void c.res;
    // Hono keeps a body that a middleware has read.
    return exchangeOf(c).respond(() => c.req.text());
  });
  const cors = corsOnly(app);
  return {
    hasCors: cors !== undefined,
    describe: () => app.getOpenAPI31Document({ openapi: "3.1.0", info: { title: "", version: "" } }),
    async handle(exchange, bindings) {
      const refusal = await exchange.admit();
      if (refusal) return cors?.fetch(exchange.request, { refusal }) ?? refusal;
      return app.fetch(exchange.request, { ...bindings, [EXCHANGE]: exchange });
    },
  };
}
