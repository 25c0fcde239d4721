import { context, createContextKey } from "@opentelemetry/api";

interface AsyncFlag {
  run<T>(value: true, work: () => T): T;
  getStore(): true | undefined;
}

interface Runtime {
  AsyncLocalStorage?: new () => AsyncFlag;
  process?: { getBuiltinModule?(name: string): Runtime | undefined };
}

const SCORING = createContextKey("keelson.scoring");
let flag: AsyncFlag | undefined;
let depth = 0;

/** Asked of the runtime when first needed, so that core loads where there is none. */
function findFlag(): AsyncFlag | undefined {
  const runtime = globalThis as Runtime;
  const Flag = runtime.AsyncLocalStorage ?? runtime.process?.getBuiltinModule?.("async_hooks")?.AsyncLocalStorage;
  return Flag && new Flag();
}

/**
 * Marks `work` as scoring, so that the agent calls which it makes are not scored in turn. With neither
 * `AsyncLocalStorage` nor an OpenTelemetry context manager, the mark lasts until the first `await` in `work`.
 */
export function whileScoring<T>(work: () => T): T {
  flag ??= findFlag();
  if (flag) return flag.run(true, work);
  depth++;
  try {
    return context.with(context.active().setValue(SCORING, true), work);
  } finally {
    depth--;
  }
}

export function isScoring(): boolean {
  return flag ? flag.getStore() === true : depth > 0 || context.active().getValue(SCORING) === true;
}
