import { TaskPushNotificationConfig } from "@a2a-js/sdk";
import { elysiaServer } from "@keelson/server-elysia";
import { honoServer } from "@keelson/server-hono";
import { ClientFactory as OldClientFactory } from "a2a-sdk-0.3/client";
import { describe, expect, it } from "vitest";
import { as, scriptedAgent, serve, withAuth } from "../app.fixture.ts";
import { answerOf, request, rpc, stateOf, streamedText, VERSIONS } from "../client.fixture.ts";
import { listen } from "../http-server.fixture.ts";

describe.each([
  ["Hono", honoServer],
  ["Elysia", elysiaServer],
])("on %s", (_name, framework) => {
  const setUp = async (server) => {
    const { agent, model } = scriptedAgent(({ userText }) => ({
      text: "Fair winds",
      delayMs: 5,
      hang: userText === "hang",
    }));
    const options = {
      outbound: { allowPrivate: ["127.0.0.1"] },
      agentOptions: { a: { extendedCard: { description: "More" } } },
    };
    const pushed = [];
    const hook = await listen(async (request) => Response.json(pushed.push(await request.json())));
    return { model, hook, pushed, ...(await serve({ agents: { a: agent } }, options, { framework, ...server })) };
  };

  it.each(VERSIONS)("the official client, signed in, passes every method of %s", async (version) => {
    const { connect, hook, pushed } = await setUp(withAuth);
    const remote = await connect({ version, ...as("ada") });
    const { client } = remote;
    expect((await client.getAgentCard()).description).toBe("More");
    expect(answerOf(await remote.get((await remote.send("Hi")).id))).toBe("Fair winds");
    expect(streamedText(await Array.fromAsync(remote.stream("Hi")))).toBe("Fair winds");

    const { id: taskId } = await remote.start("hang");
    const subscription = remote.subscribe(taskId);
    expect((await subscription.next()).value.task.id).toBe(taskId);
    const config = await client.createTaskPushNotificationConfig(
      TaskPushNotificationConfig.fromJSON({ taskId, id: "h", url: hook.url }),
    );
    expect(await client.getTaskPushNotificationConfig({ taskId, id: "h" })).toEqual(config);
    expect(stateOf(await remote.cancel(taskId))).toBe("canceled");
    expect(stateOf((await Array.fromAsync(subscription)).at(-1))).toBe("canceled");
    await expect.poll(() => pushed.map(stateOf)).toContain("canceled");
    await client.deleteTaskPushNotificationConfig({ taskId, id: "h" });
    expect((await client.listTaskPushNotificationConfig({ taskId })).configs).toEqual([]);
    if (version === "0.3") return;
    expect((await remote.list()).tasks.map(stateOf)).toEqual(["canceled", "completed", "completed"]);
    await expect(remote.subscribe(taskId).next()).rejects.toMatchObject({ name: "UnsupportedOperationError" });
  });

  it("the official client of SDK 0.3, which knows nothing of 1.0, passes every method", async () => {
    const { url, hook, pushed } = await setUp();
    const client = await new OldClientFactory().createFromUrl(url);
    const saying = (text, configuration) => ({
      configuration,
      message: { kind: "message", messageId: crypto.randomUUID(), role: "user", parts: [{ kind: "text", text }] },
    });
    expect((await client.getAgentCard()).description).toBe("More");
    const sent = await client.sendMessage(saying("Hi"));
    expect((await client.getTask({ id: sent.id })).artifacts[0].parts).toEqual([{ kind: "text", text: "Fair winds" }]);
    expect((await Array.fromAsync(client.sendMessageStream(saying("Hi")))).at(-1)).toMatchObject({
      kind: "status-update",
      final: true,
    });

    const { id } = await client.sendMessage(saying("hang", { blocking: false }));
    const subscription = client.resubscribeTask({ id });
    await subscription.next();
    const config = await client.setTaskPushNotificationConfig({
      taskId: id,
      pushNotificationConfig: { url: hook.url },
    });
    expect([
      await client.getTaskPushNotificationConfig({ id }),
      await client.listTaskPushNotificationConfig({ id }),
    ]).toEqual([config, [config]]);
    await client.cancelTask({ id });
    expect((await Array.fromAsync(subscription)).at(-1)).toMatchObject({ status: { state: "canceled" }, final: true });
    await expect.poll(() => pushed.map(({ status }) => status.state)).toContain("canceled");
    await client.deleteTaskPushNotificationConfig({ id, pushNotificationConfigId: id });
    expect(await client.listTaskPushNotificationConfig({ id })).toEqual([]);
  });

  it("the endpoint also answers with a final slash, which clients that join URLs add", async () => {
    const { result } = await rpc(`${(await setUp()).url}/a2a/a/`, { method: "SendMessage", params: request("Hi") });
    expect(answerOf(result.task)).toBe("Fair winds");
  });
});
