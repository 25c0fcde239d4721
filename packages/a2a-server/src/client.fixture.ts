import * as sdk from "@a2a-js/sdk";
import { ClientFactory, DefaultAgentCardResolver, JsonRpcTransportFactory } from "@a2a-js/sdk/client";

export const VERSIONS = ["1.0", "0.3"];

/** The official client, from the origin alone. For 0.3 it reads only the card's fields that a 0.3 client knows. */
export async function officialClient(origin, { version = "1.0", agent, headers = {} } = {}) {
  const legacyCompat = { enabled: version === "0.3" };
  const fetchImpl = (url, init) => fetch(url, { ...init, headers: { ...init?.headers, ...headers } });
  const fetchLegacyCard = async (url) => {
    const { supportedInterfaces: _, ...card } = await (await fetch(url)).json();
    return Response.json(card);
  };
  const factory = new ClientFactory({
    transports: [new JsonRpcTransportFactory({ legacyCompat, fetchImpl })],
    cardResolver: new DefaultAgentCardResolver({
      legacyCompat,
      fetchImpl: legacyCompat.enabled ? fetchLegacyCard : fetchImpl,
    }),
  });
  return factory.createFromUrl(origin, agent && `/.well-known/${agent}/agent-card.json`);
}

export function request(said, { configuration, tenant, metadata, ...message } = {}) {
  const parts = typeof said === "string" ? [{ text: said }] : said;
  return {
    tenant,
    metadata,
    configuration,
    message: { messageId: crypto.randomUUID(), role: "ROLE_USER", parts, ...message },
  };
}

async function* asJson(events) {
  for await (const event of events) yield sdk.StreamResponse.toJSON(event);
}

/** The official client, speaking protocol 1.0's JSON to the test whichever version it speaks to the server. */
export async function connect(origin, how) {
  const client = await officialClient(origin, how);
  const params = (said, extra) => sdk.SendMessageRequest.fromJSON(request(said, extra));
  const send = async (said, extra) => {
    const result = await client.sendMessage(params(said, extra));
    return "messageId" in result ? sdk.Message.toJSON(result) : sdk.Task.toJSON(result);
  };
  const get = async (id, extra) => sdk.Task.toJSON(await client.getTask(sdk.GetTaskRequest.fromJSON({ id, ...extra })));
  return {
    client,
    send,
    get,
    start: (said, extra) =>
      send(said, { ...extra, configuration: { ...extra?.configuration, returnImmediately: true } }),
    stateOf: async (id) => stateOf(await get(id)),
    stream: (said, extra, options) => asJson(client.sendMessageStream(params(said, extra), options)),
    subscribe: (id, extra) => asJson(client.resubscribeTask(sdk.SubscribeToTaskRequest.fromJSON({ id, ...extra }))),
    cancel: async (id, extra) =>
      sdk.Task.toJSON(await client.cancelTask(sdk.CancelTaskRequest.fromJSON({ id, ...extra }))),
    list: async (query = {}) => {
      const page = await client.listTasks(sdk.ListTasksRequest.fromJSON(query));
      return { ...page, tasks: page.tasks.map(sdk.Task.toJSON) };
    },
  };
}

/** The state of a task, or of a stream's event. */
export function stateOf(holder) {
  const { status } = holder.task ?? holder.statusUpdate ?? holder;
  return status?.state.replace("TASK_STATE_", "").toLowerCase().replace("_", "-");
}

const textIn = (parts) => parts.map((part) => part.text ?? "").join("");
export const answerOf = (task) => textIn(task.artifacts?.at(-1)?.parts ?? []);
export const saidBy = (task) => textIn(task.status.message?.parts ?? []);
export const streamedText = (events) => textIn(events.flatMap((event) => event.artifactUpdate?.artifact.parts ?? []));

export function post(url, body, headers = { "a2a-version": "1.0" }) {
  const text = typeof body === "string" ? body : JSON.stringify({ jsonrpc: "2.0", id: 1, ...body });
  return fetch(url, { method: "POST", body: text, headers: { "content-type": "application/json", ...headers } });
}

export const rpc = async (...args) => (await post(...args)).json();
