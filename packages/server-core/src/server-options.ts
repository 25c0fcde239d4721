import type { RateLimitStore, RateLimitStrategy } from "@keelson/core";
import type { AuthNextOptions, AuthProvider } from "./auth/auth-provider.ts";
import type { CallOptionName } from "./routes/call-option-schemas.ts";

/** Gives the origin to allow, `true` for the request's own, or nothing to refuse it. */
export type CorsOrigin = (origin: string, request: Request) => CorsVerdict | Promise<CorsVerdict>;
type CorsVerdict = string | boolean | null | undefined;

export interface CorsOptions {
  /** Default: `*`. */
  origin?: string | string[] | CorsOrigin;
  allowMethods?: string[];
  /** Default: whatever the browser asks for. */
  allowHeaders?: string[];
  exposeHeaders?: string[];
  /** How many seconds a browser may keep a preflight's answer. */
  maxAge?: number;
  credentials?: boolean;
}

/** Counted per signed-in user, and otherwise per client address. */
export interface RequestRateLimit {
  limit: number;
  /** Default: 60,000. */
  windowMs?: number;
  /** Default: `token_bucket`. */
  strategy?: RateLimitStrategy;
  /** Default: `limit`. */
  burst?: number;
  /** Shares the counters between instances. Default: counters in this process. */
  store?: RateLimitStore;
}

/** The options of every way to serve an app. */
export interface ApiOptions {
  auth?: AuthProvider;
  /** Like `auth`, but closed by default. Set one or the other. */
  authNext?: AuthNextOptions;
  /** Default: the variable `KEELSON_CONSOLE_ACCESS_KEY`. */
  consoleAccessKey?: string;
  /** A function is short for `{ origin }`. Default: any origin, without credentials. */
  cors?: CorsOptions | CorsOrigin | false;
  /** Default: 10 MiB. */
  maxBodyBytes?: number;
  /** Default: 64. */
  maxJsonDepth?: number;
  /** Default: no limit. */
  rateLimit?: RequestRateLimit;
  /** How many proxies stand before the server, whose `X-Forwarded-*` headers it then believes. `true` is 1. */
  trustProxy?: boolean | number;
  /** The address that clients use, for links such as agent cards. Default: `KEELSON_PUBLIC_URL`, or each request's. */
  publicUrl?: string;
  /** The call options that a request may set. Default: `DEFAULT_CALL_OPTIONS`. */
  callOptions?: readonly CallOptionName[];
  /** Whether a request may carry system messages. Default: false. */
  allowSystemMessages?: boolean;
  /** Whether a user may set a run's `workflowState`, or replay it with other data. Default: only an operator may. */
  allowWorkflowOverrides?: boolean;
  /** Lets a chat outlive its connection. `ttlMs` is how long its chunks are kept once it ends (default: 10 minutes). */
  resumableStreams?: boolean | { ttlMs?: number };
  /** How long a stream stays silent before it sends a comment line. Default: 15,000. */
  heartbeatMs?: number;
  /** How long a client may leave a stream unread before it is dropped. Default: 60,000. */
  stalledReaderMs?: number;
  /** How long a shutdown waits for calls under way before it aborts them. Default: 20,000. */
  drainTimeoutMs?: number;
  /** Default: on, unless `NODE_ENV` is `production`. */
  enableSwaggerUI?: boolean;
}

/** The options of a server that listens on a port of its own. */
export interface ServerOptions extends ApiOptions {
  /** 0 takes any free port. Default: the first free one of 3141, 4310, 1337, 4242 and 4300 to 4400. */
  port?: number;
  /** Default: `0.0.0.0`. `::` listens on IPv6 and IPv4. */
  hostname?: string;
}
