import { type ListTasksRequest, Task } from "@a2a-js/sdk";
import { RequestMalformedError } from "@a2a-js/sdk/errors";
import { toJsonText } from "@keelson/core/adapter";

/** Sixteen digits, so that text order is time order. The scripts count on this width. */
function timeKey(timestamp: unknown, offset = 0): string {
  const time = typeof timestamp === "string" ? Date.parse(timestamp) : 0;
  return String(Math.max(0, (time || 0) + offset)).padStart(16, "0");
}

function listName(contextId: unknown, state: unknown): string {
  return `:list:${JSON.stringify([contextId || "", state || 0])}`;
}

/** The SDK's tasks are stored as the protocol's JSON, which outlives its objects' layout. Anything else is stored as it is. */
export function toDocument(id: string, value: object) {
  const { status, contextId } = value as Partial<Task>;
  const isTask = typeof status?.state === "number";
  const task = toJsonText(isTask ? Task.toJSON(value as Task) : value);
  const filters = isTask
    ? [undefined, contextId].flatMap((context) => [listName(context, 0), listName(context, status.state)])
    : [":other"];
  return {
    id,
    form: isTask ? "a2a-1.0" : "plain",
    task,
    lists: [...new Set(filters)],
    member: `${timeKey(status?.timestamp)}:${id}`,
  };
}

export function fromDocument<Value>(text: string): Value {
  const { form, task } = JSON.parse(text);
  return form === "plain" ? task : (Task.fromJSON(task) as Value);
}

/** A listing's place in the sorted sets. As in the SDK's own store, `statusTimestampAfter` is exclusive. */
export function toRange({ contextId, status, pageToken, statusTimestampAfter }: Partial<ListTasksRequest>) {
  const last = pageToken && Buffer.from(pageToken, "base64url").toString();
  if (pageToken && !/^\d{16}:/.test(last ?? "")) throw new RequestMalformedError("No page gave this pageToken.");
  const min = statusTimestampAfter ? `[${timeKey(statusTimestampAfter, 1)}` : "-";
  return { list: listName(contextId, status), min, max: last ? `(${last}` : "+" };
}
