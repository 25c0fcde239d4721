/** The manual's pages by section, in reading order. A page's title is its first heading. */
export const contents: Record<string, string[]> = {
  Start: ["index", "install", "coming-from-voltagent"],
  Agents: ["agents", "tools", "approvals", "memory", "sub-agents", "guardrails", "rate-limits", "messages", "compose"],
  Workflows: ["workflows", "workflow-steps", "durability", "schedules", "scale-out"],
  Storage: ["storage", "libsql", "postgres", "redis"],
  Serving: ["server", "auth", "rest-api", "streaming", "a2a", "a2a-executors", "a2a-redis", "mcp"],
  Retrieval: ["retrieval", "chunking"],
  Quality: ["testing", "scorers", "evals", "feedback", "cli"],
  "In production": ["deployment", "observability", "console", "guarantees", "performance", "architecture"],
};
