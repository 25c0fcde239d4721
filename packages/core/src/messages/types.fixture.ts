// Compiled by types.test.ts, and never run.
import type { FileUIPart, ModelMessage, UIMessage } from "ai";
import { expectTypeOf } from "vitest";
import {
  addTimestampToMessage,
  createPrompt,
  type ExtractVariableNames,
  extractImageParts,
  extractText,
  isStructuredContent,
  isTextContent,
  type MessageContent,
  MessageContentBuilder,
  messageHelpers,
} from "./index.ts";

expectTypeOf<ExtractVariableNames<"{{a}} {{ b }} {{{c}}} {{}} {d} {{a}}">>().toEqualTypeOf<"a" | "b" | "c">();

const prompt = createPrompt({ template: "{{role}}: {{task}}", variables: { role: "Editor", task: 1 } });
expectTypeOf(prompt({ task: true })).toBeString();
// @ts-expect-error a misspelt name
prompt({ tsak: "" });
// @ts-expect-error a value that has no text form
prompt({ task: {} });
// @ts-expect-error a missing default
createPrompt({ template: "{{role}}: {{task}}", variables: { role: "" } });
// @ts-expect-error no defaults
createPrompt({ template: "{{role}}" });
createPrompt({ template: "No variables" })();
declare const loaded: string;
createPrompt({ template: loaded })({ anything: 1 });

declare const message: UIMessage<{ source: string }>;
declare const content: MessageContent;
expectTypeOf(extractImageParts(message)).toEqualTypeOf<FileUIPart[]>();
expectTypeOf(addTimestampToMessage(message)).toEqualTypeOf(message);
expectTypeOf(messageHelpers.mapMessageContent(message, (text) => text)).toEqualTypeOf(message);
expectTypeOf(messageHelpers.transformTextContent(content, (text) => text)).toExtend<MessageContent>();
expectTypeOf(
  extractText([
    { type: "text", text: "a" },
    { type: "image", image: "data:" },
  ]),
).toBeString();
if (isTextContent(content)) expectTypeOf(content).toBeString();
if (isStructuredContent(content)) expectTypeOf(content).toExtend<unknown[]>();
export const built: ModelMessage = {
  role: "user",
  content: new MessageContentBuilder().addText("a").addImage("b").build(),
};
