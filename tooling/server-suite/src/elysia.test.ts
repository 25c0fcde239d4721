import { cors } from "@elysiajs/cors";
import { elysiaServer } from "@keelson/server-elysia";
import { describeServer } from "./describe-server.ts";

describeServer(elysiaServer, {
  module: "@keelson/server-elysia",
  route: (app, method, path, handler) =>
    app.route(method, path, ({ authenticatedUser, body }) => handler(authenticatedUser, () => body)),
  middleware: (app, check) =>
    app.onBeforeHandle(({ request, set }) => {
      set.headers["x-seen"] = "yes";
      return check(request);
    }),
  cors: (app, origin) => app.use(cors({ origin })),
  onError: (app, respond) => app.onError(() => respond()),
});
