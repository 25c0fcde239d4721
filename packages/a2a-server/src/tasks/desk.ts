import type { Logger, StorageAdapter } from "@keelson/core";
import type { Telemetry } from "@keelson/core/adapter";
import type { UrlGuard } from "../outbound/url-guard.ts";
import type { Background } from "../server/background.ts";
import type { Settings } from "../server/options.ts";
import type { Served } from "../server/served.ts";
import type { StoreMirror } from "./store-mirror.ts";

/** Everything that handling one served agent's tasks takes. */
export interface Desk {
  served: Served;
  storage: StorageAdapter;
  options: Settings;
  logger: Logger;
  telemetry?: Telemetry;
  guard: UrlGuard;
  background: Background;
  mirror?: StoreMirror;
}
