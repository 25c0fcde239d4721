import { InMemoryStorageAdapter, Memory } from "@keelson/core";
import { describe, expect, it, vi } from "vitest";
import { as, scriptedAgent, serve, withAuth } from "../app.fixture.ts";
import { request, rpc, stateOf } from "../client.fixture.ts";

const notFound = { name: "TaskNotFoundError" };
const hanging = () => scriptedAgent(({ userText }) => (userText === "hang" ? { hang: true } : "Done"));

describe("the caller's context", () => {
  const seenBy = async (server, query, body, headers) => {
    const onStart = vi.fn();
    const { agent } = scriptedAgent("Hi", { hooks: { onStart } });
    const { url } = await serve({ agents: { a: agent } }, {}, server);
    const params = request("Hi", { metadata: { fromParams: 1 } });
    params.message.metadata = { fromMessage: 2, user: { id: "forged" }, userId: "forged" };
    await rpc(
      `${url}/a2a/a?${new URLSearchParams(query)}`,
      { method: "SendMessage", params, context: body },
      { "a2a-version": "1.0", ...headers },
    );
    const seen = onStart.mock.calls[0][0].context;
    return { userId: seen.userId, ...Object.fromEntries(seen.context) };
  };

  it.each(["context", "runtimeContext"])("merges the query's %s under the body's", async (name) => {
    const query = { [name]: JSON.stringify({ userId: "query", sessionId: "s", metadata: { a: 1, b: 1 } }) };
    expect(await seenBy({}, query, { userId: "body", metadata: { b: 2 } })).toEqual({
      userId: "body",
      sessionId: "s",
      a: 1,
      b: 2,
      fromParams: 1,
      fromMessage: 2,
    });
  });

  it("gives way to the token's user", async () => {
    expect(await seenBy(withAuth, {}, { userId: "eve" }, as("ada").headers)).toMatchObject({
      userId: "ada",
      user: { id: "ada" },
    });
  });

  it("need not be repeated to get a task while auth is off", async () => {
    const endpoint = `${(await serve({ agents: { a: hanging().agent } })).url}/a2a/a`;
    const { result } = await rpc(endpoint, {
      method: "SendMessage",
      params: request("Hi"),
      context: { userId: "ada" },
    });
    const get = (context) => rpc(endpoint, { method: "GetTask", params: { id: result.task.id }, context });
    expect([(await get()).result.id, (await get({ userId: "bob" })).error.code]).toEqual([result.task.id, -32001]);
  });
});

it("hides a task, its webhooks and its context from other users", async () => {
  const { connect } = await serve({ agents: { a: hanging().agent } }, {}, withAuth);
  const [ada, eve] = [await connect(as("ada")), await connect(as("eve"))];
  const { contextId } = await ada.send("Hi", { messageId: "same" });
  const { id } = await ada.start("hang");
  const attempts = [
    () => eve.get(id),
    () => eve.cancel(id),
    () => eve.subscribe(id).next(),
    () => eve.send("Hi", { taskId: id }),
    () => eve.client.listTaskPushNotificationConfig({ taskId: id }),
  ];
  for (const attempt of attempts) await expect(attempt()).rejects.toMatchObject(notFound);
  await expect(eve.send("Hi", { contextId })).rejects.toThrow("cannot be used");
  expect((await eve.list()).totalSize).toBe(0);
  expect((await eve.send("Hi", { messageId: "same" })).contextId).not.toBe(contextId);
  expect(await ada.stateOf(id)).toBe("working");
});

it("keeps tenants, and agents, apart", async () => {
  const { agent, model } = hanging();
  const { connect } = await serve({ agents: { a: agent, b: scriptedAgent("Hi", { id: "b" }).agent } });
  const remote = await connect();
  const start = (tenant) => remote.start("hang", { tenant, messageId: "m", contextId: "c" });
  const [one, two] = [await start("one"), await start("two")];
  await expect.poll(() => model.calls.length).toBe(2);
  await expect(remote.cancel(one.id, { tenant: "two" })).rejects.toMatchObject(notFound);
  await expect(remote.subscribe(one.id).next()).rejects.toMatchObject(notFound);
  await expect((await connect({ agent: "b" })).get(one.id, { tenant: "one" })).rejects.toMatchObject(notFound);
  await remote.cancel(one.id, { tenant: "one" });
  expect((await remote.list({ tenant: "two" })).tasks.map((task) => [task.id, stateOf(task)])).toEqual([
    [two.id, "working"],
  ]);
  expect(model.calls.map(({ prompt }) => prompt.filter(({ role }) => role === "user").length)).toEqual([1, 1]);
});

it("stores no token, and leaves no record or log of a user whose data is deleted mid-task", async () => {
  const storage = new InMemoryStorageAdapter();
  const [append, put] = [vi.spyOn(storage.events, "append"), vi.spyOn(storage.records, "put")];
  const { agent, model } = scriptedAgent(({ userText }) =>
    userText === "Hi" ? "Done" : { text: Array(5000).fill("a"), delayMs: 5 },
  );
  const { connect, app } = await serve(
    { agents: { agent }, memory: new Memory({ storage }) },
    { leaseMs: 300 },
    withAuth,
  );
  const token = as("ada");
  const ada = await connect(token);
  await ada.send("Hi");
  const stream = ada.stream("Go on");
  while (!(await stream.next()).value.artifactUpdate);
  await app.memory.deleteUserData("ada");
  await expect(Array.fromAsync(stream)).rejects.toThrow("There is no task");
  await expect.poll(() => model.calls[1].abortSignal.aborted).toBe(true);
  const left = async () =>
    [
      ...(await Promise.all(append.mock.calls.map(([log]) => storage.events.last(log)))),
      ...(await Promise.all(put.mock.calls.map(([collection]) => storage.records.count(collection)))),
    ].filter(Boolean);
  await expect.poll(left).toEqual([]);
  expect(JSON.stringify([append.mock.calls, put.mock.calls])).not.toContain(token.headers.authorization.slice(7));
});

it("lists tasks newest first, by page and by filter", async () => {
  const remote = await (await serve({ agents: { a: hanging().agent } })).connect();
  const tasks = [];
  for (const contextId of ["x", "y", "x", "y", "x"]) {
    tasks.unshift(await remote.send("Hi", { contextId }));
    await vi.waitUntil(() => Date.now() > Date.parse(tasks[0].status.timestamp), { interval: 1 });
  }
  const ids = async (query) => (await remote.list(query)).tasks.map(({ id }) => id);
  const first = await remote.list({ pageSize: 3 });
  const second = await remote.list({ pageSize: 3, pageToken: first.nextPageToken });
  expect([...first.tasks, ...second.tasks]).toEqual(tasks.map(({ artifacts: _, ...task }) => task));
  expect([first.totalSize, second.totalSize, second.nextPageToken]).toEqual([5, 5, ""]);
  expect(await ids({ contextId: "y" })).toEqual([tasks[1].id, tasks[3].id]);
  expect(await ids({ statusTimestampAfter: tasks[1].status.timestamp })).toEqual([tasks[0].id, tasks[1].id]);
  const { id } = await remote.start("hang");
  await expect.poll(() => ids({ status: "TASK_STATE_WORKING" })).toEqual([id]);
  const { history: _, ...bare } = tasks[0];
  expect((await remote.list({ contextId: "x", includeArtifacts: true, historyLength: 0 })).tasks[0]).toEqual(bare);
});

it("shows the console every user's tasks, across stores", async () => {
  const agents = { a: hanging().agent, b: scriptedAgent("Hi", { id: "b", memory: new Memory() }).agent };
  const { connect, url } = await serve({ agents }, {}, withAuth);
  const sent = [];
  for (const [agent, user] of [
    ["a", "ada"],
    ["b", "bob"],
    ["a", "bob"],
    ["b", "ada"],
    ["a", "ada"],
  ])
    sent.push((await (await connect({ agent, ...as(user) })).send("Hi")).id);
  const get = async (path) =>
    (
      await (
        await fetch(`${url}/api/a2a/tasks${path}`, { headers: { "x-console-access-key": withAuth.consoleAccessKey } })
      ).json()
    ).data;
  const seen = [];
  for (let page = await get("?limit=2"); ; page = await get(`?limit=2&cursor=${page.nextCursor}`)) {
    seen.push(...page.tasks.map(({ taskId }) => taskId));
    if (!page.nextCursor) break;
  }
  expect(seen.toSorted()).toEqual(sent.toSorted());
  expect((await get("?userId=bob&agentId=a&state=completed")).tasks).toMatchObject([
    { agentId: "helper", taskId: sent[2], userId: "bob" },
  ]);
  expect(await get(`/helper/${sent[0]}`)).toMatchObject({ userId: "ada", task: { status: { state: "completed" } } });
  expect((await fetch(`${url}/api/a2a/tasks`, as("ada"))).status).toBe(401);
});
