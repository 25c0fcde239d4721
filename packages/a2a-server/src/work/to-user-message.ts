import { KeelsonError } from "@keelson/core";
import { messageOf } from "@keelson/core/adapter";
import { decodeText } from "@keelson/core/text";
import type { UIMessage } from "ai";
import { download } from "../outbound/download.ts";
import type { WirePart } from "../protocol/wire.ts";
import { openTask } from "../tasks/open-task.ts";
import type { Turn } from "./work.ts";

type UIPart = UIMessage["parts"][number];

const UNKNOWN_TYPE = "application/octet-stream";

const TEXT_TYPE = /^(text\/|application\/([\w.-]+\+)?(json|xml|yaml)\s*(;|$))/i;

function readText(bytes: Buffer, mediaType: string, name: string): string {
  try {
    return decodeText(bytes, { name, encoding: /;\s*charset="?([\w-]+)/i.exec(mediaType)?.[1] });
  } catch (cause) {
    const advice = 'Over A2A the encoding goes in the media type: "text/csv; charset=windows-1252".';
    throw new KeelsonError("FILE_UNREADABLE", `${messageOf(cause)} ${advice}`, { cause });
  }
}

/** Most providers refuse text files as attachments, so those become text. */
function fileOf(bytes: Buffer, mediaType: string, filename?: string): UIPart {
  const name = `File ${JSON.stringify(filename ?? "untitled")}`;
  if (TEXT_TYPE.test(mediaType)) return { type: "text", text: `${name}:\n${readText(bytes, mediaType, name)}` };
  const type = mediaType.split(";")[0]?.trim().toLowerCase() ?? UNKNOWN_TYPE;
  return { type: "file", mediaType: type, filename, url: `data:${type};base64,${bytes.toString("base64")}` };
}

/** Resolves to the part, and to how many bytes were downloaded for it. */
async function convert({ desk, signal }: Turn, part: WirePart, room: number): Promise<[UIPart, number]> {
  const { text, raw, url, mediaType, filename } = part;
  if (raw !== undefined) return [fileOf(Buffer.from(raw, "base64"), mediaType ?? UNKNOWN_TYPE, filename), 0];
  if (url === undefined) return [{ type: "text", text: text ?? JSON.stringify(part.data) }, 0];
  if (url.startsWith("data:")) {
    const inline = await fetch(url);
    const type = mediaType ?? inline.headers.get("content-type") ?? UNKNOWN_TYPE;
    return [fileOf(Buffer.from(await inline.arrayBuffer()), type, filename), 0];
  }
  if (!desk.options.files.download) return [{ type: "file", mediaType: mediaType ?? UNKNOWN_TYPE, filename, url }, 0];
  const file = await download(desk.guard, url, room, signal);
  return [fileOf(file.bytes, mediaType ?? file.mediaType ?? UNKNOWN_TYPE, filename), file.bytes.length];
}

/** The tasks that a message refers to. Those of other users, and those that are gone, are left out. */
export async function referencedTasks({ desk, request, tenant, task }: Turn) {
  const ids = [...new Set(request.message.referenceTaskIds)];
  const logs = await Promise.all(ids.map((taskId) => openTask(desk, { tenant, taskId })));
  const isOwn = ({ owner, verified, reply }: Turn["task"]) =>
    owner === task.owner && (task.verified || !verified) && !reply;
  return logs.flatMap((log) => (log.exists && isOwn(log.state) ? log.state : []));
}

/** The turn's message for a model. Its id is ours: a client's repeated id would count as an edit of the conversation. */
export async function toUserMessage(turn: Turn): Promise<UIMessage> {
  const parts: UIPart[] = [];
  let room = turn.desk.options.files.maxBytes;
  for (const part of turn.request.message.parts) {
    const [converted, downloaded] = await convert(turn, part, room);
    parts.push(converted);
    room -= downloaded;
  }
  for (const { id, contextId, artifacts } of await referencedTasks(turn)) {
    // The conversation already holds the answers of this context's tasks.
    if (contextId === turn.task.contextId) continue;
    const results = [...artifacts.values()].flatMap((artifact) => artifact.parts);
    const texts = results.flatMap(({ text, data }) => text ?? JSON.stringify(data) ?? []);
    parts.push({ type: "text", text: `Result of task ${id}:\n${texts.join("\n")}` });
  }
  return { id: `${turn.task.runId}-${turn.number}`, role: "user", parts };
}
