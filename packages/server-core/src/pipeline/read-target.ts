import { HttpError } from "./http-error.ts";

/** A request's URL, taken apart once. */
export interface Target {
  origin: string;
  /** The path as it was sent. */
  path: string;
  /** Decoded. A final slash leaves an empty last segment. */
  segments: string[];
  search: string;
}

function badPath(fault: string): HttpError {
  return new HttpError(400, "PATH_INVALID", `The path ${fault}.`);
}

function decode(segment: string): string {
  try {
    return segment.includes("%") ? decodeURIComponent(segment) : segment;
  } catch {
    throw badPath("has a broken percent escape");
  }
}

/** Refuses any path that a framework might read in another way, as the access rules would then miss its route. */
export function readTarget(url: string, basePath: string): Target {
  const pathAt = url.indexOf("/", url.indexOf("//") + 2);
  const searchAt = url.includes("?") ? url.indexOf("?") : url.length;
  const whole = url.slice(pathAt, searchAt);
  if (/[#\\]/.test(whole)) throw badPath("has a bare # or \\");
  if (!`${whole}/`.startsWith(`${basePath}/`))
    throw new HttpError(404, "ROUTE_NOT_FOUND", `The routes are under ${basePath}.`);
  const path = whole.slice(basePath.length) || "/";
  const segments = path.slice(1).split("/").map(decode);
  if (segments.includes("..") || segments.includes(".")) throw badPath("has a dot segment");
  return { origin: url.slice(0, pathAt), path, segments, search: url.slice(searchAt) };
}
