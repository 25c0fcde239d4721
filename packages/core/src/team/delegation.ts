import type { Span } from "@opentelemetry/api";
import type { ApprovalBook } from "../approvals/approval-book.ts";
import type { UsageMeter } from "../model/usage.ts";
import type { Turn } from "../turn/turn.ts";

/** What ties a sub-agent's turn to the tool call that started it. */
export interface Delegation {
  parent: Turn;
  usage: UsageMeter;
  approvals: ApprovalBook;
  /** The supervisor's chosen step limit, for a sub-agent that has none. */
  maxSteps?: number;
  /** Takes the sub-agent's span instead of its being ended, since a bail is known only afterwards. */
  endSpan?(span: Span): void;
}

/** The turns from the first supervisor down to this one. */
export function chainOf(turn: Turn): Turn[] {
  const parent = turn.options.delegation?.parent;
  return parent ? [...chainOf(parent), turn] : [turn];
}
