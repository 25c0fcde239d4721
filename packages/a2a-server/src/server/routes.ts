import { KeelsonError, type Route } from "@keelson/core";
import { z } from "zod/v4";
import { serveCard } from "../card/serve-card.ts";
import { serveRpc } from "../protocol/serve-rpc.ts";
import type { Desk } from "../tasks/desk.ts";
import { consoleRoutes } from "./console-routes.ts";

export function a2aRoutes(desks: () => Desk[]): Route[] {
  /** With no id, the default agent. */
  const deskOf = (given?: string): Desk => {
    const all = desks();
    const id = given ?? all.find(({ options }) => options.defaultAgent)?.options.defaultAgent ?? all[0]?.served.key;
    const desk = all.find(({ served }) => served.key === id) ?? all.find(({ served }) => served.id === id);
    if (desk) return desk;
    throw new KeelsonError("AGENT_NOT_FOUND", `No agent${id === undefined ? "" : ` "${id}"`} is served over A2A.`);
  };
  const card = {
    method: "GET",
    access: "public",
    tags: ["A2A"],
    handle: (call) => serveCard(deskOf(call.params.agentId), call),
  } satisfies Partial<Route>;
  return [
    { ...card, path: "/.well-known/agent-card.json", summary: "Get the default agent's A2A card" },
    { ...card, path: "/.well-known/:agentId/agent-card.json", summary: "Get an agent's A2A card" },
    {
      ...card,
      path: "/a2a/:agentId/.well-known/agent-card.json",
      summary: "Get an agent's A2A card from its endpoint",
    },
    {
      method: "POST",
      path: "/a2a/:agentId",
      access: "user",
      tags: ["A2A"],
      summary: "Call an agent over A2A's JSON-RPC, version 1.0 or 0.3",
      body: z.object({
        jsonrpc: z.literal("2.0"),
        id: z.union([z.string(), z.int()]),
        method: z.string(),
        params: z.looseObject({}).optional(),
      }),
      handle: (call) => serveRpc(deskOf(call.params.agentId), call),
    },
    ...consoleRoutes(desks, deskOf),
  ];
}
