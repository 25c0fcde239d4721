/** The manual's pages by section, in reading order. A page's title is its first heading. */
export const contents: Record<string, string[]> = {
  Start: ["index", "install", "coming-from-voltagent"],
  Agents: [
    "agents",
    "tools",
    "approvals",
    "memory",
    "sub-agents",
    "guardrails",
    "rate-limits",
    "messages",
    "compose",
    "mcp",
  ],
  Workflows: ["workflows", "workflow-steps", "durability", "schedules", "scale-out"],
  Storage: ["storage", "libsql", "postgres", "redis"],
  Retrieval: ["retrieval", "chunking"],
  Quality: ["testing"],
  "In production": ["architecture"],
};
