import { messageOf } from "@keelson/core/adapter";
import { HttpError } from "./http-error.ts";

export function tooLarge(maxBytes: number): HttpError {
  return new HttpError(413, "BODY_TOO_LARGE", `The body is larger than the limit of ${maxBytes} bytes.`);
}

/** A body of undeclared length is counted as it is read, whoever reads it. */
export function withCountedBody(request: Request, maxBytes: number, onExcess: () => void): Request {
  const { method, headers } = request;
  if (method === "GET" || method === "HEAD" || method === "TRACE") return request;
  if (headers.has("content-length") || !request.body) return request;
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      bytes += chunk.byteLength;
      if (bytes <= maxBytes) return controller.enqueue(chunk);
      onExcess();
      throw tooLarge(maxBytes);
    },
  });
  // Cancelling the source would destroy the connection before the refusal is sent.
  const body = request.body.pipeThrough(counter, { preventCancel: true });
  return new Request(request.url, { method, headers: [...headers], body, signal: request.signal, duplex: "half" });
}

/** Runs before the text is parsed, so that nothing that recurses ever sees a value too deep for the stack. */
export function checkNesting(text: string, maxDepth: number): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (inString) {
      if (char === "\\") at++;
      else if (char === '"') inString = false;
    } else if (char === '"') inString = true;
    else if (char === "]" || char === "}") depth--;
    else if ((char === "[" || char === "{") && ++depth > maxDepth)
      throw new HttpError(400, "BODY_TOO_DEEP", `The body nests deeper than the limit of ${maxDepth} levels.`);
  }
}

/** A page on any site can post a form with the user's cookies, but needs CORS' consent to post JSON. */
export function checkNotForm({ headers }: Request): void {
  if (!headers.has("cookie") || !headers.has("origin")) return;
  if (/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(headers.get("content-type") ?? "")) return;
  throw new HttpError(415, "CONTENT_TYPE_INVALID", "A request with cookies needs Content-Type: application/json.");
}

/** An empty body is an empty object. */
export function parseJson(text: string): unknown {
  try {
    return text.trim() === "" ? {} : JSON.parse(text);
  } catch (error) {
    const cause = text.slice(0, 8).includes("\0") ? "it looks like UTF-16, and must be UTF-8" : messageOf(error);
    throw new HttpError(400, "JSON_INVALID", `The body is not valid JSON: ${cause}.`);
  }
}
