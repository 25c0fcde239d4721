import type { UIMessage } from "ai";
import type { AppDefaults } from "../agent/agent-setup.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { Tool } from "../tools/tool.ts";
import { createDelegateTool, DELEGATE_TASK } from "./delegate-tool.ts";
import type { ExternalAgent, SubAgent, SubAgentConfig, SupervisorConfig } from "./sub-agent.ts";

export type Member = SubAgentConfig | { agent: ExternalAgent };

const GUIDELINES = [
  "Hand work to them with the delegate_task tool. Name several at once when they can work side by side.",
  "They do not see this conversation, so put all that they need into the task.",
  "If one fails, say so or try another way. Never make up its answer.",
  "The user does not see their responses, so give the complete answer yourself.",
];

/** A supervisor's sub-agents, and what its model is told about them. */
export class Team {
  readonly config: SupervisorConfig;
  members: readonly Member[] = [];
  #tool?: Tool;

  constructor(subAgents: SubAgent[], config: SupervisorConfig) {
    this.config = config;
    for (const subAgent of subAgents) this.add(subAgent);
  }

  get tool(): Tool {
    this.#tool ??= createDelegateTool(this);
    return this.#tool;
  }

  get systemMessage(): string | undefined {
    return this.members.length > 0 ? this.config.systemMessage : undefined;
  }

  add(subAgent: SubAgent): void {
    const member = ("agent" in subAgent ? subAgent : { agent: subAgent }) as Member;
    const { name } = member.agent;
    if (this.members.some(({ agent }) => agent.name === name)) {
      throw new KeelsonError("OPTION_INVALID", `Two sub-agents are named "${name}". A supervisor picks them by name.`);
    }
    this.members = [...this.members, member];
  }

  remove(agentId: string): void {
    this.members = this.members.filter(({ agent }) => agent.id !== agentId);
  }

  /** Models are loose with names, so an id or another letter case is understood too. */
  find(name: string): Member | undefined {
    const loose = name.trim().toLowerCase();
    const exact = this.members.find(({ agent }) => agent.name === name);
    return (
      exact ?? this.members.find(({ agent }) => agent.name.toLowerCase() === loose || agent.id.toLowerCase() === loose)
    );
  }

  join(app: AppDefaults): void {
    for (const { agent } of this.members) if ("setup" in agent) agent.setup.join(app);
  }

  briefing(): string | undefined {
    if (this.members.length === 0 || this.config.systemMessage !== undefined) return undefined;
    const roster = this.members.map(({ agent }) => {
      const instructions =
        "setup" in agent ? (agent.setup.options.instructions ?? agent.setup.options.description) : undefined;
      const purpose = agent.purpose ?? (typeof instructions === "string" ? instructions : undefined);
      return purpose ? `- ${agent.name}: ${purpose}` : `- ${agent.name}`;
    });
    const guidelines = [...GUIDELINES, ...(this.config.customGuidelines ?? [])].map((line) => `- ${line}`);
    return ["You lead these agents:", ...roster, "", "Guidelines:", ...guidelines].join("\n");
  }

  visibleHistory(messages: UIMessage[]): UIMessage[] {
    if (this.config.includeAgentsMemory !== false) return messages;
    return messages.map((message) => ({
      ...message,
      parts: message.parts.filter((part) => part.type !== `tool-${DELEGATE_TASK}`),
    }));
  }
}
