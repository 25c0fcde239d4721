import {
  A2A_ERROR_CODE,
  ContentTypeNotSupportedError,
  JsonRpcRequestMalformedError,
  VersionNotSupportedError,
} from "@a2a-js/sdk/errors";
import { isObject, validate } from "@keelson/core/adapter";
import { METHODS } from "./methods.ts";
import type { ProtocolVersion } from "./wire.ts";

export type RequestId = string | number | null;

export interface RpcRequest {
  jsonrpc: "2.0";
  id: RequestId;
  method: string;
  params: unknown;
}

function malformed(envelopeCode: number, message: string): Error {
  return new JsonRpcRequestMalformedError({ envelopeCode, message });
}

function isId(id: unknown): id is RequestId {
  return id === null || typeof id === "string" || Number.isSafeInteger(id);
}

/** The id to answer with, even if the rest of the request is unusable. */
export function idOf(body: unknown): RequestId {
  return isObject(body) && isId(body.id) ? body.id : null;
}

function askedVersion(request: Request): string | undefined {
  return request.headers.get("a2a-version") || new URL(request.url).searchParams.get("A2A-Version") || undefined;
}

/** A patch number makes no difference to the protocol. */
export function versionOf(request: Request, unstated: ProtocolVersion = "0.3"): ProtocolVersion | undefined {
  return /^(1\.0|0\.3)(?:\.\d+)?$/.exec(askedVersion(request)?.trim() ?? unstated)?.[1] as ProtocolVersion | undefined;
}

export function parseBody(request: Request, text: string): unknown {
  // Browsers send other types across origins without asking, so accepting them would let any page start tasks.
  if (!/^application\/(a2a\+)?json\s*(;|$)/i.test(request.headers.get("content-type") ?? ""))
    throw new ContentTypeNotSupportedError("Send the request with Content-Type: application/json.");
  try {
    return JSON.parse(text);
  } catch {
    throw malformed(A2A_ERROR_CODE.PARSE_ERROR, "The request's body is not valid JSON.");
  }
}

function envelopeFault({ jsonrpc, id = null, method }: Record<string, unknown>): string | undefined {
  if (jsonrpc !== "2.0") return 'jsonrpc must be "2.0".';
  if (!isId(id)) return "id must be a string, a whole number or null.";
  return typeof method === "string" && method !== "" ? undefined : "method must be a method's name.";
}

/** Resolves to a request whose params are checked and normalised, or rejects with the protocol's error. */
export async function checkRequest(request: Request, body: unknown): Promise<RpcRequest> {
  if (!isObject(body))
    throw malformed(A2A_ERROR_CODE.INVALID_REQUEST, "The body must be one JSON-RPC request. A2A has no batches.");
  const fault = envelopeFault(body);
  if (fault) throw malformed(A2A_ERROR_CODE.INVALID_REQUEST, fault);
  const version = versionOf(request);
  if (!version) {
    const asked = askedVersion(request)?.slice(0, 20);
    throw new VersionNotSupportedError(`This agent speaks A2A 1.0 and 0.3, not "${asked}".`);
  }
  const method = String(body.method).slice(0, 100);
  const schema = METHODS[version].get(method);
  if (!schema) {
    const other = version === "1.0" ? "0.3" : "1.0";
    const advice = METHODS[other].has(method)
      ? `Send the header A2A-Version: ${other} to use it.`
      : `Its methods are ${[...METHODS[version].keys()].join(", ")}.`;
    throw malformed(A2A_ERROR_CODE.METHOD_NOT_FOUND, `A2A ${version} has no method "${method}". ${advice}`);
  }
  const params = await validate(schema, body.params ?? {}, "A2A_PARAMS_INVALID", `${method} got bad params`);
  return { jsonrpc: "2.0", id: idOf(body), method, params };
}
