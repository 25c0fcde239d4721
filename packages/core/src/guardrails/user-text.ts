import { toJsonText } from "../codec/to-json-value.ts";
import { mapStrings } from "./map-strings.ts";

type Part = { type: string; text?: unknown };
type Message = { role: string; parts?: Part[]; content?: string | Part[] };

/** Makes the function that changes one message's text. It is called anew for each message, so it may keep a count. */
export type TextChanger = () => (text: string) => string;

const ROLES = ["system", "user", "assistant", "tool"];

function isMessage(value: Partial<Message> | null | undefined): boolean {
  const body = value?.parts ?? value?.content;
  return ROLES.includes(value?.role ?? "") && (typeof body === "string" || Array.isArray(body));
}

const isMessageList = (value: unknown): value is Message[] =>
  Array.isArray(value) && value.length > 0 && value.every(isMessage);

function mapMessage(message: Message, change: (text: string) => string): Message {
  const field = message.parts ? "parts" : "content";
  const body = message[field] ?? [];
  if (typeof body === "string") {
    const text = change(body);
    return text === body ? message : { ...message, [field]: text };
  }
  const parts = body.map((part) => {
    if (part?.type !== "text" || typeof part.text !== "string") return part;
    const text = change(part.text);
    return text === part.text ? part : { ...part, text };
  });
  return parts.every((part, index) => part === body[index]) ? message : { ...message, [field]: parts };
}

/** Changes the text parts of the user's messages, or every string of other data. Returns `input` if none changed. */
export function mapUserText<T>(input: T, changer: TextChanger): T {
  if (!isMessageList(input)) return mapStrings(input, (text) => changer()(text));
  const messages = input.map((message) => (message.role === "user" ? mapMessage(message, changer()) : message));
  return messages.every((message, index) => message === input[index]) ? input : (messages as T);
}

/** The texts that `mapUserText` would change: one per user message, its parts on separate lines, or one per string. */
export function userTexts(input: unknown): string[] {
  const groups: string[][] = [];
  mapUserText(input, () => {
    const group: string[] = [];
    groups.push(group);
    return (text) => {
      group.push(text);
      return text;
    };
  });
  return groups.map((group) => group.join("\n"));
}

export function outputTextOf(output: unknown): string {
  if (output === undefined) return "";
  return typeof output === "string" ? output : toJsonText(output);
}

export function inputTextOf(input: unknown): string {
  return isMessageList(input) ? userTexts(input).join("\n") : outputTextOf(input);
}
