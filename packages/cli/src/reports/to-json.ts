import { jsonOf } from "../output/json-of.ts";

export const toJsonLine = (value: object) => jsonOf(value, 3);

/** `fields`, then `items` with one item a line, which suits both streaming and version control. */
export async function* toJson(fields: object, items: Iterable<object> | AsyncIterable<object>): AsyncGenerator<string> {
  yield `${toJsonLine(fields).slice(0, -1)},"items":[`;
  let separator = "";
  for await (const item of items) {
    yield `${separator}\n${toJsonLine(item)}`;
    separator = ",";
  }
  yield "\n]}\n";
}
