import { UnsupportedOperationError } from "@a2a-js/sdk/errors";
import type { RouteCall } from "@keelson/core";
import type { CardOptions } from "../server/options.ts";
import type { Desk } from "../tasks/desk.ts";
import { mapValues, toCurrentRequirements, toCurrentScheme } from "./security.ts";

function securityOf({ options }: Desk, { authScheme }: RouteCall) {
  const { securitySchemes = authScheme && { [authScheme]: { type: "http", scheme: authScheme } as const } } = options;
  if (!securitySchemes) return undefined;
  return {
    securitySchemes,
    security: options.security ?? Object.keys(securitySchemes).map((name) => ({ [name]: [] })),
  };
}

function endpointOf({ served, options }: Desk, call: RouteCall): string {
  return `${options.baseUrl?.replace(/\/$/, "") ?? call.baseUrl}/a2a/${encodeURIComponent(served.key)}`;
}

/** The card in protocol 1.0's JSON. */
export function buildCard(desk: Desk, call: RouteCall, extra: CardOptions = {}) {
  const { served, options } = desk;
  const card = { ...served.options, ...extra };
  const { name = served.name, description = served.description || options.description || name } = card;
  const skills = card.skills ?? [{ id: served.key, name, description, tags: [served.kind] }, ...served.skills()];
  const security = securityOf(desk, call);
  const url = endpointOf(desk, call);
  return {
    name,
    description,
    version: card.version ?? options.version,
    provider: options.provider,
    documentationUrl: card.documentationUrl,
    iconUrl: card.iconUrl,
    supportedInterfaces: ["1.0", "0.3"].map((protocolVersion) => ({
      url,
      protocolBinding: "JSONRPC",
      protocolVersion,
    })),
    capabilities: {
      streaming: true,
      pushNotifications: options.pushNotifications,
      extendedAgentCard: served.options.extendedCard !== undefined,
      extensions: card.extensions,
    },
    defaultInputModes: card.inputModes ?? served.inputModes,
    defaultOutputModes: card.outputModes ?? ["text/plain", "application/json"],
    skills: skills.map(({ tags = [], ...skill }) => ({ ...skill, tags: tags.length > 0 ? tags : [skill.id] })),
    ...(security && {
      securitySchemes: mapValues(security.securitySchemes, toCurrentScheme),
      securityRequirements: toCurrentRequirements(security.security),
    }),
  };
}

/** The same card with protocol 0.3's fields added. Readers of either version skip what they do not know. */
export function buildDualCard(desk: Desk, call: RouteCall) {
  const card = buildCard(desk, call);
  const security = securityOf(desk, call);
  return {
    ...card,
    protocolVersion: "0.3.0",
    url: endpointOf(desk, call),
    preferredTransport: "JSONRPC",
    supportsAuthenticatedExtendedCard: card.capabilities.extendedAgentCard,
    ...(security && {
      securitySchemes: mapValues(security.securitySchemes, (scheme) => ({ ...scheme, ...toCurrentScheme(scheme) })),
      security: security.security,
    }),
  };
}

export async function buildExtendedCard(desk: Desk, call: RouteCall) {
  const { extendedCard } = desk.served.options;
  if (!extendedCard) throw new UnsupportedOperationError("This agent has no extended card.");
  return buildCard(
    desk,
    call,
    typeof extendedCard === "function" ? await extendedCard({ user: call.user }) : extendedCard,
  );
}
