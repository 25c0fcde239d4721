import { type AgentRegistry, type Host, KeelsonError, type Plugin, type Route } from "@keelson/core";
import { UrlGuard } from "../outbound/url-guard.ts";
import type { Desk } from "../tasks/desk.ts";
import { StoreMirror } from "../tasks/store-mirror.ts";
import { Background } from "./background.ts";
import { type A2AServerOptions, type Settings, toSettings } from "./options.ts";
import { a2aRoutes } from "./routes.ts";
import { listServed } from "./served.ts";
import { Sweeper } from "./sweep.ts";
import type { TaskStore } from "./task-store.ts";

/** The servers of one app have the same paths, so the first serves the routes for all. */
const serversOf = new WeakMap<Host, A2AServer[]>();

/** Serves an app's agents and workflows, and any executors, over A2A 1.0 and 0.3. Pass it in `a2aServers`. */
export class A2AServer implements Plugin {
  readonly #options: Settings;
  readonly #guard: UrlGuard;
  #app?: { host: Host; background: Background };
  #registry?: AgentRegistry;
  #mirror?: StoreMirror;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(options: A2AServerOptions = {}) {
    this.#options = toSettings(options);
    this.#guard = new UrlGuard(options.outbound);
    for (const [key, executor] of Object.entries(options.executors ?? {}))
      if (typeof executor?.execute !== "function" || typeof executor.cancelTask !== "function")
        throw new KeelsonError("OPTION_INVALID", `executors.${key} needs the methods execute and cancelTask.`);
    this.initialize({ taskStore: options.taskStore });
  }

  /** Replaces the app's agent registry, or adds a task store, before or after the app is constructed. */
  initialize({ agentRegistry, taskStore }: { agentRegistry?: AgentRegistry; taskStore?: TaskStore }): void {
    this.#registry = agentRegistry ?? this.#registry;
    if (taskStore) this.#mirror = new StoreMirror(taskStore);
  }

  attach(host: Host): Route[] {
    if (this.#app) throw new KeelsonError("OPTION_INVALID", "An A2AServer serves one app. Make another for this one.");
    const { agents = {}, agentOptions = {} } = this.#options;
    for (const [key, workflow] of Object.entries(this.#options.workflows ?? {}))
      if (host.workflowRegistry.getWorkflow(workflow.id) !== workflow)
        throw new KeelsonError(
          "OPTION_INVALID",
          `Add workflows.${key} to the app's workflows too, which keeps its runs going.`,
        );
    const taskAgents = Object.values(agentOptions).flatMap(({ taskAgent }) => taskAgent ?? []);
    for (const agent of [...Object.values(agents), ...taskAgents]) host.agentRegistry.adopt(agent);
    this.#app = { host, background: new Background(host.logger) };
    const servers = serversOf.get(host) ?? [];
    serversOf.set(host, servers);
    return servers.push(this) > 1 ? [] : a2aRoutes(() => servers.flatMap((server) => server.#desks()));
  }

  start(): void {
    if (!this.#app) return;
    const { host, background } = this.#app;
    const known = this.#desks().flatMap(({ served }) => [served.key, served.id]);
    const { agentOptions = {}, defaultAgent = [] } = this.#options;
    const unknown = [Object.keys(agentOptions), defaultAgent].flat().filter((id) => !known.includes(id));
    if (unknown.length > 0) host.logger.warn("A2AServer has options for ids that it does not serve.", { unknown });
    const sweeper = new Sweeper();
    const sweep = () => background.run(async () => sweeper.sweep(this.#desks())).then(schedule);
    const schedule = () => {
      if (background.draining.aborted) return;
      this.#timer = setTimeout(sweep, this.#options.pollMs);
      this.#timer.unref?.();
    };
    schedule();
  }

  /** Lets tasks finish for `shutdownGraceMs`. Durable ones are then left to other instances, and the rest fail. */
  async drain(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#app?.background.shutDown(this.#options.shutdownGraceMs);
  }

  async stop(): Promise<void> {
    await this.drain();
    const { agents = {} } = this.#options;
    // The app closes only the storage of the agents that it lists.
    for (const agent of Object.values(agents)) {
      const memory = agent.getMemory();
      const { host } = this.#app ?? {};
      const shared = [host?.memory, ...(host?.agentRegistry.getAllAgents() ?? []).map((other) => other.getMemory())];
      if (!shared.some((other) => other?.storage === memory?.storage)) await memory?.close();
    }
  }

  #desks(): Desk[] {
    if (!this.#app) return [];
    const { host, background } = this.#app;
    const shared = {
      options: this.#options,
      logger: host.logger,
      telemetry: host.telemetry,
      guard: this.#guard,
      background,
      mirror: this.#mirror,
    };
    const served = listServed({ ...host, agentRegistry: this.#registry ?? host.agentRegistry }, this.#options);
    return served.map((one) => ({ ...shared, served: one, storage: one.memory.storage }));
  }
}
