export * from "./built-in/bundles.ts";
export * from "./built-in/input-guardrails.ts";
export * from "./built-in/output-guardrails.ts";
export * from "./built-in/prompt-injection.ts";
export type { GuardedInput, GuardScope } from "./guard-scope.ts";
export * from "./guardrail.ts";
export { GuardrailBlockedError } from "./guardrail-blocked-error.ts";
export {
  createInputMiddleware,
  createOutputMiddleware,
  type InputMiddleware,
  type InputMiddlewareArgs,
  type InputMiddlewareDefinition,
  type MiddlewareAbortOptions,
  type OutputMiddleware,
  type OutputMiddlewareArgs,
  type OutputMiddlewareDefinition,
} from "./middleware.ts";
export { MiddlewareAbortError } from "./middleware-abort-error.ts";
