import type { RouteCall } from "./plugin.ts";

/** A remote call's context. Only the server sets `user` and `userId`, so a tool can trust them on every protocol. */
export function callerContext(
  claimed: Record<string, unknown> | undefined,
  caller: { user?: RouteCall["user"]; userId?: string },
): Map<string, unknown> {
  const context = new Map(Object.entries(claimed ?? {}));
  for (const name of ["user", "userId"] as const) {
    if (caller[name]) context.set(name, caller[name]);
    else context.delete(name);
  }
  return context;
}
