import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scriptedAgent, serve } from "../app.fixture.ts";
import { post, rpc } from "../client.fixture.ts";
import { METHODS } from "./methods.ts";

const V1 = { "a2a-version": "1.0" };
const V03 = {};
const send = (change, configuration) => ({
  method: "SendMessage",
  params: { configuration, message: { messageId: "m", role: "ROLE_USER", parts: [{ text: "Hi" }], ...change } },
});
const legacySend = (change, configuration) => ({
  method: "message/send",
  params: {
    configuration,
    message: { kind: "message", messageId: "m", role: "user", parts: [{ kind: "text", text: "Hi" }], ...change },
  },
});

async function setUp(options) {
  const { agent, model } = scriptedAgent("Hello");
  const served = await serve({ agents: { a: agent } }, options);
  return { ...served, model, endpoint: `${served.url}/a2a/a` };
}

describe("a bad request gets the protocol's error on HTTP 200, and runs nothing", () => {
  const envelopes = [
    ["broken JSON", "{", -32700, "not valid JSON"],
    ["an empty body", "", -32700, "not valid JSON"],
    ["null", "null", -32600, "one JSON-RPC request"],
    ["a batch", "[]", -32600, "no batches"],
    ["another JSON-RPC version", { jsonrpc: "1.0", method: "x" }, -32600, "jsonrpc"],
    ["no method", {}, -32600, "method"],
    ["an object as id", { id: {}, method: "x" }, -32600, "id"],
    ["an unknown method", { method: "constructor" }, -32601, "Its methods are"],
  ];
  it.each([
    ...envelopes.flatMap(([name, ...rest]) => [
      [`${name} in 1.0`, V1, ...rest],
      [`${name} in 0.3`, V03, ...rest],
    ]),
    ["a 1.0 method with no version", V03, send(), -32601, "A2A-Version: 1.0"],
    ["an unknown version", { "a2a-version": "2.0" }, send(), -32009, "1.0 and 0.3"],
    ["another content type", { ...V1, "content-type": "text/plain" }, send(), -32005, "application/json"],
    ["params as a list", V1, { method: "GetTask", params: [] }, -32602, "expected object"],
    ["no parts", V1, send({ parts: [] }), -32602, "message.parts"],
    ["no parts in 0.3", V03, legacySend({ parts: [] }), -32602, "message.parts"],
    ["too many parts", V1, send({ parts: Array(1001).fill(0) }), -32602, "1000"],
    ["no role", V1, send({ role: undefined }), -32602, "message.role"],
    ["no messageId", V1, send({ messageId: "" }), -32602, "message.messageId"],
    ["an unknown part", V1, send({ parts: [{ video: 1 }] }), -32602, "exactly one of"],
    ["a part of two kinds", V1, send({ parts: [{ text: "a", data: {} }] }), -32602, "exactly one of"],
    ["a number as text", V1, send({ parts: [{ text: 1 }] }), -32602, "parts.0.text"],
    ["bad base64", V1, send({ parts: [{ raw: "!!" }] }), -32602, "base64"],
    ["a text part with no text in 0.3", V03, legacySend({ parts: [{ kind: "text" }] }), -32602, "kind names"],
    ["a file with no content in 0.3", V03, legacySend({ parts: [{ kind: "file", file: {} }] }), -32602, "bytes, uri"],
    ["a contextId that cannot be stored", V1, send({ contextId: "a\0" }), -32602, "contextId"],
    ["an unknown media type", V1, send({ parts: [{ raw: "dGNr", mediaType: "application/x-odd" }] }), -32005, "x-odd"],
    ["a negative historyLength", V1, send({}, { historyLength: -1 }), -32602, "historyLength"],
    [
      "a negative historyLength in 0.3",
      V03,
      { method: "tasks/get", params: { id: "t", historyLength: -1 } },
      -32602,
      "historyLength",
    ],
    ["a page too large", V1, { method: "ListTasks", params: { pageSize: 101 } }, -32602, "pageSize"],
    ["a page of none", V1, { method: "ListTasks", params: { pageSize: 0 } }, -32602, "pageSize"],
    ["a made-up page token", V1, { method: "ListTasks", params: { pageToken: "x" } }, -32602, "cursor"],
    ["an unknown state", V1, { method: "ListTasks", params: { status: "DONE" } }, -32602, "status"],
    [
      "a bad time",
      V1,
      { method: "ListTasks", params: { statusTimestampAfter: "today" } },
      -32602,
      "statusTimestampAfter",
    ],
    ["a bad context", V1, { ...send(), context: { userId: 5 } }, -32602, "userId"],
    [
      "a line break in a token",
      V1,
      send({}, { taskPushNotificationConfig: { url: "http://127.0.0.1", token: "a\r\nb: c" } }),
      -32602,
      "header",
    ],
    ["an unknown task", V1, { method: "CancelTask", params: { id: "t" } }, -32001, '"t"'],
    ["a subscription to an unknown task", V1, { method: "SubscribeToTask", params: { id: "t" } }, -32001, '"t"'],
    ["an extended card that there is not", V1, { method: "GetExtendedAgentCard" }, -32004, "extended card"],
  ])("%s", async (_name, headers, body, code, words) => {
    const { endpoint, model } = await setUp();
    const response = await post(endpoint, body, headers);
    expect(response.status).toBe(200);
    expect(await response.json()).toMatchObject({
      jsonrpc: "2.0",
      error: { code, message: expect.stringContaining(words) },
    });
    expect(model.calls).toEqual([]);
  });

  it("is never an internal error, whatever the params", async () => {
    const { endpoint, logs } = await setUp({ pushNotifications: false });
    const names = [
      "id",
      "taskId",
      "tenant",
      "contextId",
      "pageToken",
      "pageSize",
      "status",
      "historyLength",
      "message",
      "configuration",
    ];
    const params = fc.dictionary(
      fc.constantFrom(...names),
      fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: "binary" })),
    );
    const methods = Object.entries(METHODS).flatMap(([version, all]) =>
      [...all.keys()].map((method) => [version, method]),
    );
    const property = fc.asyncProperty(fc.constantFrom(...methods), params, async ([version, method], params) => {
      const { error } = await rpc(endpoint, { method, params }, { "a2a-version": version });
      expect(error?.code).not.toBe(-32603);
    });
    await fc.assert(property, { seed: 7, numRuns: 300 });
    expect(logs.filter(({ level }) => level === "error")).toEqual([]);
  });
});

describe("the wire", () => {
  it("details a 1.0 error, and answers with the request's id", async () => {
    const { id, error } = await rpc((await setUp()).endpoint, { id: "r-1", method: "GetTask", params: { id: "t" } });
    expect([id, error.data]).toEqual([
      "r-1",
      [{ "@type": "type.googleapis.com/google.rpc.ErrorInfo", reason: "TASK_NOT_FOUND", domain: "a2a-protocol.org" }],
    ]);
  });

  it("takes the version from the query, and protobuf's other spellings", async () => {
    const params = {
      message: { message_id: "m", context_id: "c", task_id: null, role: 1, parts: [{ text: "Hi" }] },
      configuration: { history_length: "0" },
    };
    const { result } = await rpc(`${(await setUp()).endpoint}?A2A-Version=1.0`, { method: "SendMessage", params }, {});
    expect(result.task).toMatchObject({ contextId: "c", status: { state: "TASK_STATE_COMPLETED" } });
    expect(result.task.history).toBeUndefined();
  });

  it.each([undefined, {}, { acceptedOutputModes: [] }])(
    "blocks in 0.3 with the configuration %j",
    async (configuration) => {
      const { result } = await rpc((await setUp()).endpoint, legacySend({}, configuration), V03);
      expect(result).toMatchObject({ kind: "task", status: { state: "completed" } });
    },
  );

  it.each([
    [false, "data: {"],
    [true, "data: \x1E{"],
  ])("with legacyRecordSeparator %s starts each event with %j", async (legacyRecordSeparator, start) => {
    const response = await post(
      (await setUp({ legacyRecordSeparator })).endpoint,
      { ...legacySend(), method: "message/stream" },
      V03,
    );
    const events = (await response.text()).trim().split("\n\n");
    expect(response.headers.get("content-type")).toBe("text/event-stream");
    expect(events.filter((event) => !event.startsWith(start))).toEqual([]);
    expect(JSON.parse(events.at(-1).slice(start.length - 1)).result).toMatchObject({
      kind: "status-update",
      final: true,
    });
  });

  it("needs a required extension to be asked for, and names those in use", async () => {
    const uri = "urn:example:x";
    const { endpoint } = await setUp({ agentOptions: { a: { extensions: [{ uri, required: true }] } } });
    expect((await rpc(endpoint, send())).error.code).toBe(-32008);
    expect(
      (await post(endpoint, send(), { ...V1, "a2a-extensions": `urn:other, ${uri}` })).headers.get("a2a-extensions"),
    ).toBe(uri);
  });

  it("keeps a store's own error from the client", async () => {
    const { endpoint, app } = await setUp();
    app.memory.storage.events.read = () => Promise.reject(new Error("db.internal refused"));
    const { error } = await rpc(endpoint, { method: "GetTask", params: { id: "t" } });
    expect([error.code, error.message.includes("db.internal")]).toEqual([-32603, false]);
  });

  it("answers 404 for an agent that is not served", async () => {
    const { url } = await setUp();
    expect((await post(`${url}/a2a/nobody`, send())).status).toBe(404);
    expect((await fetch(`${url}/.well-known/nobody/agent-card.json`)).status).toBe(404);
  });
});
