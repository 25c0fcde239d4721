import type { UIMessage } from "ai";

// Turns can overlap, so a reply need not follow its question. Its id says which one it answers: it is a UUID of
// version 8 that starts with a hash of the question's id. Stored conversations rely on this.

const NAMES_A_QUESTION = /^[0-9a-f]{8}-[0-9a-f]{4}-8/;

/** FNV-1a over UTF-16 code units. */
function hashOf(id: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export const isOwnReply = ({ id }: UIMessage): boolean => NAMES_A_QUESTION.test(id);

export function newReplyTo(question: UIMessage): UIMessage {
  const random = crypto.randomUUID();
  return { id: `${hashOf(question.id)}${random.slice(8, 14)}8${random.slice(15)}`, role: "assistant", parts: [] };
}

/** Of the user's messages before a reply, the one that it answers. */
export function findQuestionOf(reply: UIMessage, earlier: UIMessage[]): UIMessage | undefined {
  return (
    earlier.findLast(({ id, role }) => role === "user" && reply.id.startsWith(hashOf(id))) ??
    earlier.findLast(({ role }) => role === "user")
  );
}

/** A reply that was written elsewhere names no question, and answers the one that it follows. */
export function findReplyTo(question: UIMessage, later: UIMessage[]): UIMessage | undefined {
  const hash = hashOf(question.id);
  return later.find(
    ({ id, role }, index) => role === "assistant" && (NAMES_A_QUESTION.test(id) ? id.startsWith(hash) : index === 0),
  );
}
