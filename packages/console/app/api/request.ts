import { Store, savedStore } from "../shell/store.ts";

/** The server's root, wherever a proxy has put it. */
export const serverRoot = new URL("../", import.meta.url);

export const consoleKey = savedStore("sessionStorage", "keelson-console-key", "");
/** Set once the server has refused the console, which then asks for the key. */
export const refused = new Store(false);

/** Every server has it, and only an operator may read it. */
const ACCESS_ROUTE = "api/logs";

export class ApiError extends Error {
  /** 0 if no answer came. */
  readonly status: number;
  readonly code: string | undefined;

  constructor(message: string, status: number, code?: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export type Query = Record<string, string | number | boolean | undefined>;

export interface RequestOptions {
  method?: "POST" | "PATCH" | "DELETE";
  query?: Query;
  body?: unknown;
  /** The user to act for. */
  user?: string;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** A path below the server's root, in which each value is exactly one segment. */
export function path(fixed: TemplateStringsArray, ...values: string[]): string {
  return String.raw(fixed, ...values.map((value) => encodeURIComponent(value.toWellFormed())));
}

export function queryString(query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  return given.length > 0 ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : "";
}

async function failureOf(response: Response): Promise<ApiError> {
  const { error, code } = Object(await response.json().catch(() => undefined));
  const message = typeof error === "string" ? error : `The server answered with status ${response.status}.`;
  return new ApiError(message, response.status, code);
}

/** Resolves only with a successful response. */
export async function send(route: string, options: RequestOptions = {}): Promise<Response> {
  const { body, method = body === undefined ? "GET" : "POST", query, user, signal } = options;
  // A browser resolves these segments, and the request would reach another route.
  if (/\/\.\.?(\/|$)/.test(route)) throw new ApiError('A browser cannot ask for an id of "." or "..".', 400);
  const headers = new Headers(options.headers);
  if (consoleKey.value) headers.set("x-console-access-key", consoleKey.value);
  if (user !== undefined) headers.set("x-keelson-user-id", path`${user}`);
  if (body !== undefined) headers.set("content-type", "application/json");
  const init = { method, headers, signal, body: JSON.stringify(body), cache: "no-store" as const };
  const response = await fetch(new URL(route + queryString(query), serverRoot), init).catch((error) => {
    throw signal?.aborted ? error : new ApiError("The server cannot be reached. Check that it is running.", 0);
  });
  if (response.status === 401 && route === ACCESS_ROUTE) refused.set(true);
  else if (response.status === 401) {
    // With auth on, a route that does not exist is refused too. Only a route that every server has can judge the key.
    await checkAccess(signal);
    throw new ApiError("The server has no such route, or does not open it to the console.", 404);
  }
  if (!response.ok) throw await failureOf(response);
  return response;
}

/** The answer's JSON, out of its envelope if it has one. */
export async function request<T>(route: string, options?: RequestOptions): Promise<T> {
  const text = await (await send(route, options)).text();
  const answer = text ? JSON.parse(text) : undefined;
  return answer?.success === true && "data" in answer ? answer.data : answer;
}

/** Rejects, and has the console ask for the key, unless the server takes it for an operator. */
export function checkAccess(signal?: AbortSignal): Promise<unknown> {
  return request(ACCESS_ROUTE, { query: { limit: 1 }, signal });
}

/** Whether the server has no such route, as when a plugin is not installed. */
export function isMissingRoute(error: unknown): boolean {
  return error instanceof ApiError && error.status === 404 && (error.code ?? "ROUTE_NOT_FOUND") === "ROUTE_NOT_FOUND";
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
