import { getRequestListener } from "@hono/node-server";
import { AGENT_ROUTES, BaseServerProvider, PROTECTED_ROUTES } from "@keelson/server-core";
import { expect, it, vi } from "vitest";
import { clientOf, serve } from "./serve.ts";

class BareServer extends BaseServerProvider {
  startServer(port) {
    return this.listen(
      getRequestListener((request, node) => this.handle(request, node)),
      port,
    );
  }
}

it("serves the route table from a server of one method, which can be started again", async () => {
  const create = vi.fn((deps, options) => new BareServer(deps, options));
  await serve((options) => (deps) => create(deps, options));
  const provider = create.mock.results[0].value;
  await provider.stop();
  expect(provider.isRunning()).toBe(false);
  const { port } = await provider.start();
  const { method, path } = AGENT_ROUTES.generateText;
  const { data } = await clientOf(`http://127.0.0.1:${port}`).send(`${method} ${path.replace(":id", "bot")}`, {
    input: "Hi",
  });
  expect([provider.isRunning(), data.text]).toEqual([true, "Hello there."]);
  expect(PROTECTED_ROUTES).toContain(`POST ${path}`);
});
