import { StreamResponse } from "@a2a-js/sdk";
import { V03PushNotificationSerializer } from "@a2a-js/sdk/compat/v0_3/server";
import type { WireTask } from "./wire.ts";

/** A task as protocol 0.3's JSON text. The SDK exports its converter only inside this serializer. */
export function toLegacyTask(task: WireTask): string {
  return new V03PushNotificationSerializer().serialize(StreamResponse.fromJSON({ task })).body;
}
