import { type OwnerResolver, resolveUserScope, ServerCallContext } from "@a2a-js/sdk/server";
import type { KeyOptions } from "./run-script.ts";

export interface ScopedOptions extends KeyOptions {
  /** Names the owner of a call's data. Default: the SDK's rule, which is the user's name. */
  ownerResolver?: OwnerResolver;
}

/** The tenant and the owner. A call with no context counts as the SDK's anonymous caller. */
export function scopeOf(context = new ServerCallContext(), resolveOwner: OwnerResolver = resolveUserScope): string[] {
  return [context.tenant ?? "", resolveOwner(context)];
}
