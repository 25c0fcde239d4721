import { KeelsonError } from "@keelson/core";
import { messageOf } from "@keelson/core/adapter";
import { decodeText } from "@keelson/core/text";
import type { WirePart } from "../protocol/wire.ts";

const TEXT_TYPE = /^(text\/|application\/([\w.-]+\+)?(json|xml|yaml)\s*(;|$))/i;

/** What a model should read for a text part, a data part or an inline text file. Any other part gives `undefined`. */
export function partAsText({ text, data, raw, mediaType = "", filename = "untitled" }: WirePart): string | undefined {
  if (raw === undefined) return text ?? JSON.stringify(data);
  // Most providers refuse text files as attachments.
  if (!TEXT_TYPE.test(mediaType)) return undefined;
  const name = `File ${JSON.stringify(filename)}`;
  try {
    const encoding = /;\s*charset="?([\w-]+)/i.exec(mediaType)?.[1];
    return `${name}:\n${decodeText(Buffer.from(raw, "base64"), { name, encoding })}`;
  } catch (cause) {
    const advice = 'Over A2A the encoding goes in the media type: "text/csv; charset=windows-1252".';
    throw new KeelsonError("FILE_UNREADABLE", `${messageOf(cause)} ${advice}`, { cause });
  }
}
