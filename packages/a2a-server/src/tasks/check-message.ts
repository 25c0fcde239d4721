import { ContentTypeNotSupportedError, ExtensionSupportRequiredError } from "@a2a-js/sdk/errors";
import type { Caller } from "../protocol/caller.ts";
import type { WireMessage } from "../protocol/wire.ts";
import type { Desk } from "./desk.ts";

const MAX_FILE_URLS = 20;

function accepts(modes: string[], mediaType: string): boolean {
  const type = mediaType.split(";")[0]?.trim().toLowerCase() ?? "";
  const fits = [type, `${type.split("/")[0]}/*`, "*/*", ...(type.endsWith("+json") ? ["application/json"] : [])];
  return modes.some((mode) => fits.includes(mode.toLowerCase()));
}

/** Refuses what this agent cannot take, before anything is stored. */
export async function checkMessage({ served, guard }: Desk, caller: Caller, { parts }: WireMessage): Promise<void> {
  const missing = served.options.extensions?.find(({ uri, required }) => required && !caller.extensions.includes(uri));
  if (missing)
    throw new ExtensionSupportRequiredError(
      `This agent needs the extension ${missing.uri}. Name it in A2A-Extensions.`,
    );
  const modes = served.options.inputModes ?? served.inputModes;
  const foreign = parts.find(({ mediaType }) => mediaType && !accepts(modes, mediaType));
  if (foreign)
    throw new ContentTypeNotSupportedError(`This agent takes ${modes.join(", ")}, not ${foreign.mediaType}.`);
  const links = parts.flatMap(({ url }) => (url === undefined || url.startsWith("data:") ? [] : url));
  if (links.length > MAX_FILE_URLS)
    throw new ContentTypeNotSupportedError(`A message can link to ${MAX_FILE_URLS} files, not ${links.length}.`);
  await Promise.all(links.map((url) => guard.check(url)));
}
