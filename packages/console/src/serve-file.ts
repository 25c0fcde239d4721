/** Nothing loads from elsewhere, nothing inline runs, and Trusted Types leaves no way to turn a string into markup. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join("; ");

const HEADERS = {
  "content-security-policy": POLICY,
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cross-origin-opener-policy": "same-origin",
  "cache-control": "no-cache",
};

/** Addresses are relative, so that a proxy may serve the app below any path. */
const page = (folder: string) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Keelson console</title>
<link rel="icon" href="${folder}icon.svg">
<link rel="stylesheet" href="${folder}app.css">
<script type="module" src="${folder}app.js"></script>
<body><noscript>The Keelson console needs JavaScript.</noscript></body>
</html>
`;

function respond(body: string | Uint8Array<ArrayBuffer> | null, status: number, headers: Record<string, string>) {
  return new Response(body, { status, headers: { ...HEADERS, ...headers } });
}

export async function serveFile(request: Request, name: string): Promise<Response> {
  if (name === "") {
    const folder = new URL(request.url).pathname.endsWith("/") ? "./" : "./console/";
    return respond(page(folder), 200, { "content-type": "text/html; charset=utf-8" });
  }
  // Loaded on first use, so that an app which nobody inspects does not pay for it at start.
  const file = (await import("./built-files.js")).files.get(name);
  if (!file) {
    const failure = { success: false, error: "The console has no such file. Open /console.", code: "FILE_NOT_FOUND" };
    return respond(JSON.stringify(failure), 404, { "content-type": "application/json" });
  }
  const { type, etag } = file;
  if (request.headers.get("if-none-match")?.includes(etag)) return respond(null, 304, { etag });
  const body = "text" in file ? file.text : Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0));
  return respond(body, 200, { "content-type": type, etag });
}
