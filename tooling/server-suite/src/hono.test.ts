import { honoServer } from "@keelson/server-hono";
import { cors } from "hono/cors";
import { describeServer } from "./describe-server.ts";

describeServer(honoServer, {
  module: "@keelson/server-hono",
  route: (app, method, path, handler) =>
    app.on(method, path, async (c) => c.json(await handler(c.get("authenticatedUser"), () => c.req.json()))),
  middleware: (app, check) =>
    app.use(async (c, next) => {
      const refusal = check(c.req.raw);
      if (refusal) return refusal;
      await next();
      c.header("x-seen", "yes");
    }),
  cors: (app, origin) => app.use("*", cors({ origin })),
  onError: (app, respond) => app.onError(respond),
});
