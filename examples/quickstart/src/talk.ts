import { SendMessageRequest, TaskState } from "@a2a-js/sdk";
import { ClientFactory } from "@a2a-js/sdk/client";
import type { Memory } from "@keelson/core";
import { z } from "zod";

const conversationId = "quickstart";

const restReply = z.union([
  z.object({
    data: z.object({ text: z.string(), toolResults: z.array(z.object({ toolName: z.string(), input: z.unknown() })) }),
  }),
  z.object({ error: z.string() }),
]);

async function askOverRest(origin: string, input: string): Promise<void> {
  console.log(`\nREST  > ${input}`);
  const response = await fetch(`${origin}/agents/assistant/text`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ input, options: { conversationId } }),
  });
  const reply = restReply.parse(await response.json());
  if ("error" in reply) throw new Error(reply.error);
  for (const { toolName, input } of reply.data.toolResults)
    console.log(`      * ${toolName}(${JSON.stringify(input)})`);
  console.log(`      < ${reply.data.text}`);
}

/** The official client is given only the origin, and finds the agent by its card. */
async function askOverA2A(origin: string, text: string): Promise<void> {
  console.log(`\nA2A   > ${text}`);
  const client = await new ClientFactory().createFromUrl(origin);
  const message = { messageId: crypto.randomUUID(), role: "ROLE_USER", contextId: conversationId, parts: [{ text }] };
  const reply = await client.sendMessage(SendMessageRequest.fromJSON({ message }));
  const parts = ("status" in reply ? reply.status?.message : reply)?.parts ?? [];
  const answer = parts.map(({ content }) => (content?.$case === "text" ? content.value : "")).join("");
  if ("status" in reply && reply.status?.state !== TaskState.TASK_STATE_COMPLETED) throw new Error(answer);
  console.log(`      < ${answer}`);
}

/** One conversation, over both protocols. */
export async function talk(origin: string, memory: Memory): Promise<void> {
  const { length } = await memory.getMessages(undefined, conversationId);
  console.log(
    length > 0
      ? `Memory: ${length} messages from earlier starts.`
      : "Memory: empty. The next start remembers this one.",
  );
  if (length > 0) await askOverRest(origin, "What did I ask you last time?");
  await askOverRest(origin, "What time is it in Tokyo?");
  await askOverA2A(origin, "And in Lisbon?");
}

export function printThingsToTry(origin: string): void {
  const post = (path: string, body: object) =>
    `curl -N ${origin}${path} -H 'content-type: application/json' -d '${JSON.stringify(body)}'`;
  const message = {
    kind: "message",
    role: "user",
    messageId: crypto.randomUUID(),
    parts: [{ kind: "text", text: "What time is it in Nairobi?" }],
  };
  console.log(`
Serving at ${origin} until Ctrl+C.
Chat and see the traces at ${origin}/console or try:

  ${post("/agents/assistant/text", { input: "What did I ask you?", options: { conversationId } })}
  ${post("/agents/assistant/stream", { input: "What time is it in New York?" })}
  curl ${origin}/.well-known/agent-card.json
  ${post("/a2a/assistant", { jsonrpc: "2.0", id: 1, method: "message/send", params: { message } })}
`);
}
