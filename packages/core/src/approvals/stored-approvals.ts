import type { AgentSetup } from "../agent/agent-setup.ts";
import { ANONYMOUS, APPROVALS } from "../memory/collections.ts";
import { type ApprovalBook, type ApprovalEntry, type PendingApproval, toPendingApproval } from "./approval-book.ts";

export interface ApprovalQuery {
  userId?: string;
  conversationId?: string;
  /** Default: 50. */
  limit?: number;
  cursor?: string;
}

export interface ApprovalPage {
  approvals: PendingApproval[];
  /** Set if more follow. */
  cursor?: string;
}

const THIRTY_DAYS_MS = 30 * 24 * 60 * 60 * 1000;

export function storedApprovals(setup: AgentSetup): ApprovalBook {
  return {
    async add(entry) {
      const { approvalId: id, agentId, userId: owner = ANONYMOUS, conversationId = "" } = entry;
      const expiresAt = Date.now() + (setup.options.approvalTtlMs ?? THIRTY_DAYS_MS);
      await setup.store.storage.records.put(APPROVALS, {
        id,
        value: entry,
        owner,
        labels: { agentId, conversationId },
        expiresAt,
      });
    },
    async get(id) {
      const entry = (await setup.store.storage.records.get<ApprovalEntry>(APPROVALS, id))?.value;
      return entry?.agentId === setup.id ? entry : undefined;
    },
    take: (id) => setup.store.storage.records.delete(APPROVALS, id),
  };
}

export async function findApproval(setup: AgentSetup, approvalId: string): Promise<PendingApproval | undefined> {
  const entry = await storedApprovals(setup).get(approvalId);
  return entry && toPendingApproval(entry);
}

/** It is read first, as `take` would also remove another agent's. */
export async function withdrawApproval(setup: AgentSetup, approvalId: string): Promise<boolean> {
  const book = storedApprovals(setup);
  return (await book.get(approvalId)) !== undefined && book.take(approvalId);
}

export async function listApprovals(setup: AgentSetup, query: ApprovalQuery = {}): Promise<ApprovalPage> {
  const { userId: owner, conversationId, limit = 50, cursor } = query;
  const labels = { agentId: setup.id, ...(conversationId !== undefined && { conversationId }) };
  const page = await setup.store.storage.records.list<ApprovalEntry>(APPROVALS, { owner, labels, limit, cursor });
  return { approvals: page.records.map((record) => toPendingApproval(record.value)), cursor: page.cursor };
}
