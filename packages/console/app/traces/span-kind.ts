import {
  ArrowLeftRight,
  Bot,
  Box,
  CircleDot,
  Forward,
  Gauge,
  Globe,
  type IconNode,
  Search,
  Shield,
  Sparkles,
  Workflow,
  Wrench,
} from "lucide";
import type { Span } from "./trace.ts";

/** By the first word of a span's name: its icon, its colour, and whether the icon can stand for that word. */
const KINDS = new Map<string, [IconNode, string, boolean?]>([
  ["invoke_agent", [Bot, "agent", true]],
  ["chat", [Sparkles, "model"]],
  ["execute_tool", [Wrench, "tool", true]],
  ["retrieval", [Search, "tool"]],
  ["handoff", [Forward, "other"]],
  ["guardrail", [Shield, "other"]],
  ["evaluate", [Gauge, "other"]],
  ["workflow", [Workflow, "agent", true]],
  ["workflow.step", [Box, "tool", true]],
  ["a2a.task", [ArrowLeftRight, "other"]],
]);

export function kindOf({ name, attributes }: Span): { icon: IconNode; colour: string; label: string } {
  const [word = ""] = name.split(" ", 1);
  const [icon, colour, implied] = KINDS.get(word) ?? ["http.request.method" in attributes ? Globe : CircleDot, "other"];
  return { icon, colour, label: (implied && name.slice(word.length + 1)) || name };
}
