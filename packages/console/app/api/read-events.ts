import { createParser, type EventSourceMessage } from "eventsource-parser";

/** Reads server-sent events from a fetch, which unlike an `EventSource` can carry the key in a header. */
export async function readEvents(response: Response, onEvent: (event: EventSourceMessage) => void): Promise<void> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  if (!reader) return;
  const parser = createParser({ onEvent });
  for (let next = await reader.read(); !next.done; next = await reader.read()) parser.feed(next.value);
}
