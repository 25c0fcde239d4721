/** Saves a conversation of `length` messages. Resolves to the call that reads its newest ten ids. */
export async function longConversation({ conversations }, length) {
  const thread = { id: `of ${length}`, userId: "ann", resourceId: "agent" };
  for (let from = 0; from < length; from += 5000) {
    const ids = Array.from({ length: Math.min(5000, length - from) }, (_, at) => String(from + at + 1));
    await conversations.saveMessages(
      thread,
      ids.map((id) => ({ id, role: "user", parts: [] })),
    );
  }
  return async () => {
    const stored = await conversations.getMessages(thread.id, { userId: "ann", limit: 10 });
    return stored.map(({ message }) => Number(message.id));
  };
}
