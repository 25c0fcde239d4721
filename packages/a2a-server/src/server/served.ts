import type { AgentExecutor } from "@a2a-js/sdk/server";
import type { Agent, AnyWorkflow, Host, Memory } from "@keelson/core";
import { agentWork } from "../work/agent-work.ts";
import { executorWork } from "../work/executor-work.ts";
import type { Work } from "../work/work.ts";
import { workflowWork } from "../work/workflow-work.ts";
import type { CardOptions, ServedOptions, Settings, Skill } from "./options.ts";

const AGENT_MODES = [
  "text/plain",
  "application/json",
  "text/*",
  "image/*",
  "audio/*",
  "video/*",
  "application/pdf",
  "application/xml",
  "application/octet-stream",
];

/** Something that has a card and takes tasks. */
export interface Served {
  kind: "agent" | "workflow" | "executor";
  /** Its name in storage, which stays when its key is changed. */
  id: string;
  /** Its name in URLs. */
  key: string;
  name: string;
  description?: string;
  inputModes: string[];
  skills(): Skill[];
  memory: Memory;
  options: ServedOptions;
  work: Work;
}

function optionsFor({ agentOptions = {} }: Settings, ...names: string[]): ServedOptions {
  return agentOptions[names.find((name) => Object.hasOwn(agentOptions, name)) ?? ""] ?? {};
}

function servedAgent(host: Host, settings: Settings, key: string, agent: Agent): Served {
  const options = optionsFor(settings, key, agent.id);
  const { id, name, purpose: description } = agent;
  const skills = () =>
    agent
      .getTools()
      .map(({ id, name, description, tags }) => ({ id, name, description, tags: tags.length > 0 ? tags : ["tool"] }));
  const memory = agent.getMemory() ?? host.memory;
  return {
    kind: "agent",
    id,
    key,
    name,
    description,
    inputModes: AGENT_MODES,
    skills,
    memory,
    options,
    work: agentWork(agent, options),
  };
}

function servedWorkflow({ memory }: Host, settings: Settings, key: string, workflow: AnyWorkflow): Served {
  const { name, purpose: description } = workflow;
  const options = optionsFor(settings, key, workflow.id);
  return {
    kind: "workflow",
    id: key,
    key,
    name,
    description,
    inputModes: AGENT_MODES,
    skills: () => [],
    memory,
    options,
    work: workflowWork(workflow),
  };
}

function servedExecutor({ memory }: Host, settings: Settings, key: string, executor: AgentExecutor): Served {
  const options = { ...("card" in executor && (executor.card as CardOptions)), ...optionsFor(settings, key) };
  return {
    kind: "executor",
    id: key,
    key,
    name: key,
    inputModes: AGENT_MODES,
    skills: () => [],
    memory,
    options,
    work: executorWork(executor),
  };
}

/** The entries that `filter` keeps, in its order. */
function filtered<Item extends { id: string }>(entries: [string, Item][], filter?: (all: { items: Item[] }) => Item[]) {
  const keyed = Map.groupBy(new Map(entries), ([, item]) => item);
  const items = [...keyed.keys()];
  return (filter?.({ items }) ?? items).flatMap((item): [string, Item][] => keyed.get(item) ?? [[item.id, item]]);
}

/** All that a server offers now. Agents can be registered at any time, so it is worked out for each request. */
export function listServed(host: Host, settings: Settings): Served[] {
  const named = Object.entries(settings.workflows ?? {});
  const agents = filtered(
    [...host.agentRegistry.entries(), ...Object.entries(settings.agents ?? {})],
    settings.filterAgents,
  );
  const taken = new Set(agents.flatMap(([key, { id }]) => [key, id]));
  const others = host.workflowRegistry
    .getAllWorkflows()
    .filter((workflow) => !taken.has(workflow.id) && !named.some(([, one]) => one === workflow));
  const workflows = filtered(
    [...others.map((one): [string, AnyWorkflow] => [one.id, one]), ...named],
    settings.filterWorkflows,
  );
  const all = [
    ...agents.map(([key, agent]) => servedAgent(host, settings, key, agent)),
    ...workflows.map(([key, workflow]) => servedWorkflow(host, settings, key, workflow)),
    ...Object.entries(settings.executors ?? {}).map(([key, executor]) => servedExecutor(host, settings, key, executor)),
  ];
  // A later kind takes an earlier one's key or id, and its place. Two must never share an id, as tasks are stored by it.
  const winners = [...new Map(all.map((served) => [served.key, served])).values()];
  const claimed = new Set(winners.filter(({ kind }) => kind !== "agent").map(({ id }) => id));
  return winners.filter(({ kind, id }) => kind !== "agent" || !claimed.has(id));
}
