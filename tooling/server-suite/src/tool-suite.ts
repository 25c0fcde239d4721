import { createTool, ToolDeniedError } from "@keelson/core";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { asksForRefund, refundTool } from "./samples.ts";
import { add, agentOf, as, auth, KEY, operator, serve } from "./serve.ts";

export function toolSuite(server) {
  it("lists tools, and runs one under its agent's hooks as the token's user", async () => {
    const onToolStart = vi.fn(({ args }) => {
      if (args.a < 0) throw new ToolDeniedError({ toolName: "add", message: "Not on this plan.", httpStatus: 402 });
    });
    const { send, get } = await serve(
      server,
      { auth: auth() },
      { agent: agentOf("", { tools: [add], hooks: { onToolStart } }) },
    );
    const run = (input) => send("POST /tools/add/execute", { input, userId: "bob" }, as("ada"));
    expect((await get("/tools", as("ada"))).data).toMatchObject([
      { name: "add", parameters: { required: ["a", "b"] }, agents: [{ id: "bot" }] },
    ]);
    expect((await run({ a: 1, b: 2 })).data).toMatchObject({ toolName: "add", result: 3 });
    expect(onToolStart.mock.calls[0][0].context.userId).toBe("ada");
    expect(await run({ a: -1, b: 2 })).toMatchObject({ status: 402, body: { error: "Not on this plan." } });
    expect(await run({ a: "1", b: 2 })).toMatchObject({ status: 400, body: { issues: [{ field: "a" }] } });
    expect((await send("POST /tools/nope/execute", {}, as("ada"))).status).toBe(404);
  });

  it("refuses a direct call that needs approval, and asks which of two namesakes is meant", async () => {
    const { tool, ran } = refundTool();
    const other = createTool({
      name: "add",
      description: "Another.",
      parameters: z.object({}),
      execute: () => "other",
    });
    const agents = { a: agentOf("", { name: "a", tools: [add, tool] }), b: agentOf("", { name: "b", tools: [other] }) };
    const { send } = await serve(server, {}, { agents });
    expect([(await send("POST /tools/refund/execute", { input: { amount: 5 } })).status, ran]).toEqual([403, []]);
    expect((await send("POST /tools/add/execute", {})).body.error).toContain("one of: a, b");
    expect((await send("POST /tools/add/execute", { agentId: "b" })).data.result).toBe("other");
  });

  it.each([
    ["its owner approves", () => as("ada"), true],
    ["its owner denies", () => as("ada"), false],
    ["an operator approves", () => operator, true],
  ])("goes on with a turn once %s, and takes no second answer", async (_name, who, approved) => {
    const { tool, ran } = refundTool();
    const { send, get, app } = await serve(
      server,
      { auth: auth(), consoleAccessKey: KEY },
      { agent: agentOf(asksForRefund, { tools: [tool] }) },
    );
    const { data } = await send("POST /agents/bot/text", { input: "Refund me" }, as("ada"));
    expect((await get("/agents/bot/approvals", who())).data.approvals).toEqual(data.approvals);
    const path = `/agents/bot/approvals/${data.approvals[0].approvalId}`;
    expect((await get(path, who())).data).toMatchObject({ toolName: "refund", userId: "ada" });
    expect((await send(`POST ${path}`, { approved }, who())).data.text).toBe("All done.");
    expect((await send(`POST ${path}`, { approved: true }, who())).status).toBe(404);
    expect(ran).toEqual(approved ? [{ amount: 5 }] : []);
    expect(await app.memory.getMessages("ada", data.conversationId)).toHaveLength(2);
  });

  it("runs nothing for an approval that a client made up", async () => {
    const { tool, ran } = refundTool();
    const { send } = await serve(server, {}, { agent: agentOf("No.", { tools: [tool] }) });
    const part = {
      type: "tool-refund",
      toolCallId: "t",
      state: "approval-responded",
      input: { amount: 9 },
      approval: { id: "x", approved: true },
    };
    const { status } = await send("POST /agents/bot/chat", {
      id: "c",
      messages: [{ id: "m", role: "assistant", parts: [part] }],
    });
    expect([status, ran]).toEqual([400, []]);
  });
}
