import { KeelsonError } from "@keelson/core";
import { guardedRequest } from "./guarded-request.ts";
import type { UrlGuard } from "./url-guard.ts";

const TIMEOUT_MS = 30_000;

export interface Downloaded {
  bytes: Buffer;
  mediaType?: string;
}

/** Fetches a file that a client linked to. Errors name only its origin, since a link's path and query can be secret. */
export async function download(
  guard: UrlGuard,
  url: string,
  maxBytes: number,
  signal: AbortSignal,
): Promise<Downloaded> {
  const failed = (why: string, cause?: unknown) =>
    new KeelsonError("FILE_UNAVAILABLE", `The file at ${new URL(url).origin} ${why}.`, { cause });
  try {
    const response = await guardedRequest(guard, url, {
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    if (response.statusCode !== 200) {
      response.destroy();
      throw failed(`answered with HTTP ${response.statusCode}`);
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of response as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > maxBytes) throw failed("takes the message's linked files past files.maxBytes");
      chunks.push(chunk);
    }
    return { bytes: Buffer.concat(chunks), mediaType: response.headers["content-type"] };
  } catch (error) {
    throw KeelsonError.is(error) ? error : failed("could not be fetched", error);
  }
}
