import type { SpanScope } from "./span-scope.ts";

export const MASK = "[redacted]";

/** Shorter values, such as `en` or `admin`, are ordinary words as well. */
const SHORTEST_SECRET = 8;
const MAX_DEPTH = 4;
const MAX_VISITS = 1000;

const SECRET_ENDING =
  "(?:authorization|cookie|password|passwd|secret|credentials?|token(?:[-_]?id)?|(?:api|access|private)[-_]?key)";
const SECRET_NAME = new RegExp(`${SECRET_ENDING}$`, "i");
/** The value of such a field, in JSON that has become text. */
const SECRET_IN_JSON = new RegExp(String.raw`(${SECRET_ENDING}" ?: ?")[^"\\]*(?:\\.[^"\\]*)*`, "gi");
/** Bearer tokens, JWTs, and the token of a feedback link. */
const CREDENTIAL =
  /\b(?:(?:[Bb]earer|BEARER) +(?=[\w.~+/-]{0,64}[\d_.-][\w~+/-])[\w.~+/-]{8,}=*|(?<!-)eyJ[\w-]{4,}\.[\w-]+\.[\w-]*|(?<=\/ingest\/)[\da-f]{64})/g;
const MAY_HOLD_ONE = /bearer|eyJ|" ?:|\/ingest\//i;

/** Whether a field's name says that it holds a credential. */
export function isSecretName(name: string): boolean {
  return name.length > 4 && SECRET_NAME.test(name);
}

function hiddenStrings(innermost: SpanScope | undefined): string[] {
  const found: string[] = [];
  let visits = 0;
  const visit = (value: unknown, depth: number): void => {
    if (typeof value === "string") {
      const secret = value.replace(/^(Bearer|Basic) +/i, "");
      if (secret.length >= SHORTEST_SECRET) found.push(secret);
    } else if (typeof value === "object" && value !== null && depth < MAX_DEPTH) {
      for (const item of childrenOf(value)) {
        // Each of the context's own values is looked at, however large the ones before it are.
        if (depth > 1 && ++visits > MAX_VISITS) return;
        visit(item, depth + 1);
      }
    }
  };
  for (let scope = innermost; scope; scope = scope.parent) visit(scope.hidden, 0);
  return found.sort((a, b) => b.length - a.length);
}

function childrenOf(value: object): Iterable<unknown> {
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) return value.values();
  return Object.getPrototypeOf(value) === Object.prototype ? Object.values(value) : [];
}

/** Makes the function that takes the scope's hidden values, and credentials, out of a text. */
export function maskerOf(scope: SpanScope | undefined): (text: string) => string {
  const hidden = hiddenStrings(scope);
  return (text) => {
    if (text.length < SHORTEST_SECRET) return text;
    let masked = text;
    for (const secret of hidden) masked = masked.replaceAll(secret, MASK);
    return MAY_HOLD_ONE.test(masked) ? masked.replace(CREDENTIAL, MASK).replace(SECRET_IN_JSON, `$1${MASK}`) : masked;
  };
}
