import type { RouteCall } from "@keelson/core";
import { versionOf } from "../protocol/read-request.ts";
import type { Desk } from "../tasks/desk.ts";
import { digest } from "../tasks/digest.ts";
import { buildCard, buildDualCard } from "./build-card.ts";

/** A client that asks for 1.0 gets only that version's fields, since strict protobuf readers refuse any other. */
export async function serveCard(desk: Desk, call: RouteCall): Promise<Response> {
  const version = versionOf(call.request, desk.options.legacyCardFields === false ? "1.0" : "0.3");
  const card = version === "1.0" ? buildCard(desk, call) : buildDualCard(desk, call);
  const etag = `"${await digest(card)}"`;
  // The card's URLs can come from the request's own headers, so no shared cache may keep it for others.
  const headers = { etag, "cache-control": "private, max-age=300", vary: "A2A-Version" };
  if (call.request.headers.get("if-none-match")?.includes(etag)) return new Response(null, { status: 304, headers });
  return Response.json(card, { headers });
}
