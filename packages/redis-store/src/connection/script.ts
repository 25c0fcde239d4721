import { hash } from "node:crypto";

/** A Lua script, which Redis runs as one atomic step. */
export interface Script {
  source: string;
  sha: string;
}

/** The script gets one key, `KEYS[1]`, and its input as the table `input`. */
export function script(body: string): Script {
  const source = `local input = cjson.decode(ARGV[1])\n${body}`;
  return { source, sha: hash("sha1", source) };
}
