import type { ContentPart, ToolSet } from "ai";
import { isPlainJson } from "../codec/is-plain-json.ts";
import { toJsonValue } from "../codec/to-json-value.ts";
import { toStorable } from "../codec/to-storable.ts";
import type { ToolBox } from "../tools/tool-box.ts";

/**
 * A part with its tool input and output as the model is to see them, and as history keeps them: JSON. A tool with
 * `toModelOutput` keeps richer values, because that function reads them again on later turns.
 */
export function forModel<Part extends ContentPart<ToolSet>>(part: Part, tools: ToolBox): Part {
  if (part.type === "tool-call") return isPlainJson(part.input) ? part : { ...part, input: toJsonValue(part.input) };
  if (part.type !== "tool-result") return part;
  const keep = tools.definitions[part.toolName]?.toModelOutput ? toStorable : toJsonValue;
  return { ...part, output: keep(part.output) };
}
