import { type Keelson, KeelsonError } from "@keelson/core";
import { HttpApi } from "./http-api.ts";
import type { Connection } from "./pipeline/connection.ts";
import type { ApiOptions } from "./server-options.ts";

export interface FetchHandlerOptions extends ApiOptions {
  /** The path that the handler is mounted under, such as `/api/keelson`. */
  basePath?: string;
}

export interface FetchHandler {
  (request: Request, connection?: Connection): Promise<Response>;
  /** Refuses new requests and drains those under way. Call it before the app's `shutdown()`. */
  close(): Promise<void>;
}

/** An app's routes as a function from `Request` to `Response`, to mount in another framework or a worker. */
export function createFetchHandler(
  app: Pick<Keelson, "deps" | "ready">,
  options: FetchHandlerOptions = {},
): FetchHandler {
  const basePath = options.basePath?.replace(/\/+$/, "") ?? "";
  if (basePath && !basePath.startsWith("/"))
    throw new KeelsonError("OPTION_INVALID", `basePath must start with a slash, as "/${basePath}" does.`);
  const api = new HttpApi(app.deps, options, basePath);
  const ready = Promise.all([app.ready, api.site.gate.policy.provider?.prepare?.()]);
  const handler = async (request: Request, connection: Connection = {}) => {
    await ready;
    return api.handle(request, connection);
  };
  return Object.assign(handler, { close: () => api.close() });
}
