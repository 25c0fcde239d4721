import type { FilePart, FileUIPart, ImagePart } from "ai";
import { toBase64 } from "../codec/to-json-value.ts";

function locate(data: unknown, mediaType: string): Pick<FileUIPart, "url" | "providerReference"> {
  if (data instanceof URL) return { url: data.href };
  if (typeof data === "string") return { url: URL.canParse(data) ? data : `data:${mediaType};base64,${data}` };
  if (data instanceof Uint8Array || data instanceof ArrayBuffer)
    return locate(toBase64(new Uint8Array(data)), mediaType);
  const tagged = data as {
    type?: string;
    data?: unknown;
    url?: URL;
    text?: string;
    reference?: Record<string, string>;
  };
  if (tagged.type === "data" || tagged.type === "url") return locate(tagged.data ?? tagged.url, mediaType);
  if (tagged.type === "text") return locate(new TextEncoder().encode(tagged.text), mediaType);
  return { url: "", providerReference: tagged.reference ?? (data as Record<string, string>) };
}

/** A model message's image or file in the stored form, where bytes become a data URL. */
export function toFilePart(part: ImagePart | Omit<FilePart, "type">): FileUIPart {
  const mediaType = part.mediaType ?? "image";
  const filename = "filename" in part && part.filename ? { filename: part.filename } : undefined;
  return { type: "file", mediaType, ...filename, ...locate("image" in part ? part.image : part.data, mediaType) };
}
