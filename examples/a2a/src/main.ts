import { CancelTaskRequest, type Part, SendMessageRequest, taskStateToJSON } from "@a2a-js/sdk";
import { ClientFactory } from "@a2a-js/sdk/client";
import { RemoteAgent } from "@keelson/a2a-server";
import { openHarbour } from "./harbour.ts";

const once = process.argv.includes("--once");
const app = openHarbour(once ? 0 : undefined);
const origin = `http://127.0.0.1:${(await app.ready).port}`;
console.log("The model is scripted. The server, the protocol and the official client are real.");

const client = await new ClientFactory().createFromUrl(origin);
const saying = (text: string) =>
  SendMessageRequest.fromJSON({ message: { messageId: crypto.randomUUID(), role: "ROLE_USER", parts: [{ text }] } });
const textOf = (parts: Part[] = []) =>
  parts.map(({ content }) => (content?.$case === "text" ? content.value : "")).join("");

const answer = await client.sendMessage(saying("When is high water?"));
if ("artifacts" in answer) console.log(`Sent: ${textOf(answer.artifacts[0]?.parts)}`);

process.stdout.write("Streamed: ");
for await (const { payload } of client.sendMessageStream(saying("And again?")))
  if (payload?.$case === "artifactUpdate") process.stdout.write(textOf(payload.value.artifact?.parts));
console.log();

for await (const { payload } of client.sendMessageStream(saying("Tell me the whole history of the port."))) {
  if (payload?.$case === "artifactUpdate" && !payload.value.append)
    await client.cancelTask(CancelTaskRequest.fromJSON({ id: payload.value.taskId }));
  if (payload?.$case === "statusUpdate" && payload.value.status)
    console.log(`Cancelling: ${taskStateToJSON(payload.value.status.state)}`);
}

const harbour = await RemoteAgent.discover(origin);
const question = await harbour.send("Book me a berth.");
console.log(`Asked: ${question.text}`);
console.log(`Approved: ${(await harbour.send("yes", { taskId: question.taskId })).text}`);

if (once) await app.shutdown();
else console.log(`Still serving. The card is at ${origin}/.well-known/agent-card.json`);
