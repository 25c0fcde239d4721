import { KeelsonError } from "@keelson/core";
import type { UIMessage } from "ai";
import { download } from "../outbound/download.ts";
import type { WirePart } from "../protocol/wire.ts";
import { openTask } from "../tasks/open-task.ts";
import { partAsText } from "./part-as-text.ts";
import type { Turn } from "./work.ts";

type UIPart = UIMessage["parts"][number];

/** The message's parts, with each linked file fetched through the guard. */
async function withFilesInline({ desk, request, signal }: Turn): Promise<WirePart[]> {
  const parts: WirePart[] = [];
  let room = desk.options.files.maxBytes;
  for (const { url, ...part } of request.message.parts) {
    if (url?.startsWith("data:")) {
      const inline = await fetch(url).catch((cause) => {
        throw new KeelsonError("FILE_UNREADABLE", "A file's data: URL is malformed. Check its base64.", { cause });
      });
      const raw = Buffer.from(await inline.arrayBuffer()).toString("base64");
      parts.push({ mediaType: inline.headers.get("content-type") ?? undefined, ...part, raw });
    } else if (url !== undefined && desk.options.files.download) {
      const { bytes, mediaType } = await download(desk.guard, url, room, signal);
      room -= bytes.length;
      parts.push({ mediaType, ...part, raw: bytes.toString("base64") });
    } else parts.push({ ...part, url });
  }
  return parts;
}

function toUIPart(part: WirePart): UIPart {
  const text = partAsText(part);
  if (text !== undefined) return { type: "text", text };
  const mediaType = part.mediaType?.split(";")[0]?.trim().toLowerCase() || "application/octet-stream";
  const url = part.url ?? `data:${mediaType};base64,${part.raw}`;
  return { type: "file", mediaType, filename: part.filename, url };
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
  const parts = (await withFilesInline(turn)).map(toUIPart);
  for (const { id, contextId, artifacts } of await referencedTasks(turn)) {
    // The conversation already holds the answers of this context's tasks.
    if (contextId === turn.task.contextId) continue;
    const results = [...artifacts.values()].flatMap((artifact) => artifact.parts);
    const texts = results.flatMap(({ text, data }) => text ?? JSON.stringify(data) ?? []);
    parts.push({ type: "text", text: `Result of task ${id}:\n${texts.join("\n")}` });
  }
  return { id: `${turn.task.runId}-${turn.number}`, role: "user", parts };
}
