import { ANONYMOUS } from "@keelson/core/adapter";
import { z } from "zod/v4";
import { ok } from "../pipeline/envelope.ts";
import { HttpError, notFound } from "../pipeline/http-error.ts";
import { describeResult } from "./agent-routes.ts";
import { callOptions } from "./call-option-schemas.ts";
import { type Call, defineRoute } from "./define-route.ts";
import { forUser, id, limit } from "./field-schemas.ts";
import { findAgent, toCallOptions } from "./prepare-call.ts";

const tags = ["Approvals"];

async function findApproval({ deps, caller, params }: Call<unknown, unknown, "id" | "approvalId">, userId?: string) {
  const agent = findAgent(deps, params.id);
  const approval = await agent.getApproval(params.approvalId);
  if (!approval || !caller.sees(approval.userId, userId))
    throw notFound("APPROVAL_NOT_FOUND", "open approval", params.approvalId);
  return { agent, approval };
}

export const approvalRoutes = {
  listApprovals: defineRoute({
    method: "GET",
    path: "/agents/:id/approvals",
    access: "user",
    summary: "List the tool calls that wait for approval",
    returns: "The approvals, oldest first, and a cursor if more follow.",
    tags,
    query: forUser.extend({ conversationId: id.optional(), limit: limit(50), cursor: z.string().optional() }),
    async handle({ deps, caller, params, query }) {
      const userId = query.conversationId ? caller.scope(query.userId) : caller.listScope(query.userId);
      return ok(await findAgent(deps, params.id).listApprovals({ ...query, userId }));
    },
  }),
  getApproval: defineRoute({
    method: "GET",
    path: "/agents/:id/approvals/:approvalId",
    access: "user",
    summary: "Read an approval",
    returns: "The tool, its input, and whose call it is.",
    tags,
    query: forUser,
    handle: async (call) => ok((await findApproval(call, call.query.userId)).approval),
  }),
  answerApproval: defineRoute({
    method: "POST",
    path: "/agents/:id/approvals/:approvalId",
    access: "user",
    summary: "Approve or deny a tool call, and let the turn go on",
    returns: "The same as the text route.",
    tags,
    query: forUser,
    body: forUser.extend({ approved: z.boolean(), reason: z.string().optional(), options: callOptions.optional() }),
    async handle(call) {
      const { approved, reason, options, userId: named = options?.userId ?? call.query.userId } = call.body;
      const { agent, approval } = await findApproval(call, named);
      const { approvalId, conversationId, userId = ANONYMOUS } = approval;
      if (!conversationId || !agent.getMemory())
        throw new HttpError(
          409,
          "APPROVAL_NEEDS_TRANSCRIPT",
          "This call has no stored conversation. Send the answer to the text or chat route, after the messages so far.",
        );
      const content = [{ type: "tool-approval-response" as const, approvalId, approved, reason }];
      const callOptions = await toCallOptions(call, agent, options, { userId, conversationId });
      return ok(describeResult(await agent.generateText([{ role: "tool", content }], callOptions)));
    },
  }),
};
