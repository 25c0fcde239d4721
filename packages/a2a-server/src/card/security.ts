interface OAuthFlow {
  authorizationUrl?: string;
  tokenUrl?: string;
  refreshUrl?: string;
  scopes: Record<string, string>;
}

/** A way to authenticate, as OpenAPI and protocol 0.3 write it. */
export type SecurityScheme = { description?: string } & (
  | { type: "http"; scheme: string; bearerFormat?: string }
  | { type: "apiKey"; in: "header" | "query" | "cookie"; name: string }
  | {
      type: "oauth2";
      flows: Partial<Record<"authorizationCode" | "clientCredentials", OAuthFlow>>;
      oauth2MetadataUrl?: string;
    }
  | { type: "openIdConnect"; openIdConnectUrl: string }
  | { type: "mutualTLS" }
);

/** Scheme names with their scopes. A client must meet one of the list's items. */
export type SecurityRequirements = Record<string, string[]>[];

const WRAPPERS = {
  http: "httpAuthSecurityScheme",
  apiKey: "apiKeySecurityScheme",
  oauth2: "oauth2SecurityScheme",
  openIdConnect: "openIdConnectSecurityScheme",
  mutualTLS: "mtlsSecurityScheme",
};

export function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

export function toCurrentScheme({ type, ...fields }: SecurityScheme): object {
  if (!("in" in fields)) return { [WRAPPERS[type]]: fields };
  const { in: location, ...rest } = fields;
  return { [WRAPPERS[type]]: { ...rest, location } };
}

export function toCurrentRequirements(requirements: SecurityRequirements): object[] {
  return requirements.map((requirement) => ({ schemes: mapValues(requirement, (list) => ({ list })) }));
}
