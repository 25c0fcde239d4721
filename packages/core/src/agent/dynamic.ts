import type { Awaitable } from "../async/awaitable.ts";
import type { UserContext } from "./operation-context.ts";

export interface DynamicValueOptions {
  context: UserContext;
  /** The HTTP request's headers, by lower-case name, when a server made the call. */
  headers: Record<string, string>;
  userId?: string;
  conversationId?: string;
}

/** A value, or a function that picks it anew for each call. */
export type Dynamic<T> = T | ((options: DynamicValueOptions) => Awaitable<T>);

export function resolveDynamic<T>(value: Dynamic<T>, options: DynamicValueOptions): Awaitable<T> {
  return typeof value === "function" ? (value as (options: DynamicValueOptions) => Awaitable<T>)(options) : value;
}
