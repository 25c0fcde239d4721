import type { Optional } from "../async/awaitable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { GuardedInput, GuardScope } from "./guard-scope.ts";

export interface MiddlewareAbortOptions {
  /** Try again, telling the model the reason, while the agent's `maxMiddlewareRetries` allows. */
  retry?: boolean;
  metadata?: unknown;
}

export interface MiddlewareArgs extends GuardScope {
  /** How many retries middlewares have caused in this call. */
  retryCount: number;
  abort(reason?: string, options?: MiddlewareAbortOptions): never;
}

export interface InputMiddlewareArgs<T = GuardedInput> extends MiddlewareArgs {
  input: T;
  originalInput: T;
}

export interface OutputMiddlewareArgs<T = unknown> extends MiddlewareArgs {
  output: T;
  originalOutput: T;
}

interface MiddlewareInfo {
  id?: string;
  name?: string;
  description?: string;
}

export interface InputMiddlewareDefinition<T = GuardedInput> extends MiddlewareInfo {
  /** Returns the new input, or nothing to keep it. */
  handler(args: InputMiddlewareArgs<T>): Optional<T>;
}

export interface OutputMiddlewareDefinition<T = unknown> extends MiddlewareInfo {
  /** Returns the new output, or nothing to keep it. */
  handler(args: OutputMiddlewareArgs<T>): Optional<T>;
}

export type InputMiddleware<T = GuardedInput> = InputMiddlewareDefinition<T> | InputMiddlewareDefinition<T>["handler"];
export type OutputMiddleware<T = unknown> = OutputMiddlewareDefinition<T> | OutputMiddlewareDefinition<T>["handler"];

export function checkMiddleware<Definition extends { handler: unknown }>(definition: Definition): Definition {
  if (typeof definition.handler === "function") return definition;
  throw new KeelsonError("OPTION_INVALID", "A middleware needs a handler function.");
}

export function createInputMiddleware(definition: InputMiddlewareDefinition): InputMiddlewareDefinition {
  return checkMiddleware(definition);
}

export function createOutputMiddleware<T = unknown>(
  definition: OutputMiddlewareDefinition<T>,
): OutputMiddlewareDefinition<T> {
  return checkMiddleware(definition);
}
