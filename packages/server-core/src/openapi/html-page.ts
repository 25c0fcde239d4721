import type { RequestExchange } from "../pipeline/request-exchange.ts";

const POLICY = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** The path that the routes are under, as a browser sees it. */
export function rootOf({ baseUrl }: RequestExchange): string {
  return new URL(baseUrl).pathname.replace(/\/$/, "");
}

/** The page may load nothing from elsewhere, and sends no referrer, as its URL can hold the console key. */
export function htmlPage(title: string, head: string, body: string): Response {
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
${head}
</head>
<body>${body}</body>
</html>
`;
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": POLICY,
    "referrer-policy": "no-referrer",
    "cache-control": "no-store",
  };
  return new Response(html, { headers });
}
