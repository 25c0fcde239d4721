import type { Agent } from "../agent/agent.ts";
import type { AppDefaults } from "../agent/agent-setup.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { withSubAgents } from "../team/with-sub-agents.ts";

/** An app's agents. Each is found by its key in `agents`, and by its own id. */
export class AgentRegistry {
  readonly #byKey = new Map<string, Agent>();
  readonly #adopted = new Set<Agent>();
  readonly #defaults: AppDefaults;

  /** @internal */
  constructor(defaults: AppDefaults) {
    this.#defaults = defaults;
  }

  registerAgent(agent: Agent, key: string = agent?.id): void {
    if (!agent?.setup) throw new KeelsonError("OPTION_INVALID", `agents.${key} is not an Agent.`);
    const taken = [key, agent.id].find((name) => (this.getAgent(name) ?? agent) !== agent);
    if (taken)
      throw new KeelsonError("OPTION_INVALID", `Two agents answer to "${taken}". Give one of them another id or key.`);
    this.adopt(agent);
    this.#byKey.set(key, agent);
  }

  /** Lends an agent the app's memory and logger without listing it, for a plugin that serves agents of its own. */
  adopt(agent: Agent): void {
    agent.setup.join(this.#defaults);
    this.#adopted.add(agent);
  }

  /**
   * Every agent that the app answers for: listed, adopted, or a sub-agent of either.
   * @internal
   */
  members(): Agent[] {
    return withSubAgents(this.#adopted);
  }

  getAgent(keyOrId: string): Agent | undefined {
    return this.#byKey.get(keyOrId) ?? this.getAllAgents().find((agent) => agent.id === keyOrId);
  }

  getAllAgents(): Agent[] {
    return [...new Set(this.#byKey.values())];
  }

  /** Keys and agents, in the order given. */
  entries(): [string, Agent][] {
    return [...this.#byKey];
  }
}
