import type { Agent } from "../agent/agent.ts";
import type { Awaitable } from "../async/awaitable.ts";
import { rejectHostedOptions } from "../errors/hosted-options.ts";
import { createAppFeedback } from "../feedback/app-feedback.ts";
import { feedbackRoutes } from "../feedback/feedback-routes.ts";
import type { FeedbackStore } from "../feedback/feedback-store.ts";
import { createAppLogger, type PinoLogger } from "../logging/app-logger.ts";
import { LogFeed } from "../logging/log-feed.ts";
import type { Logger } from "../logging/logger.ts";
import { Memory } from "../memory/memory.ts";
import { withSubAgents } from "../team/with-sub-agents.ts";
import type { Dispatcher } from "../workflow/dispatch/dispatcher.ts";
import type { AnyWorkflow } from "../workflow/workflow.ts";
import { WorkflowHost, type WorkflowRecoveryOptions } from "../workflow/workflow-host.ts";
import type { WorkflowRegistry } from "../workflow/workflow-registry.ts";
import { AgentRegistry } from "./agent-registry.ts";
import type { Plugin } from "./plugin.ts";
import type { IServerProvider, ServerProviderDeps, ServerProviderFactory } from "./server-provider.ts";
import { onShutdownSignal } from "./shutdown-signals.ts";

export interface KeelsonOptions {
  agents?: Record<string, Agent>;
  /** Workflows and chains, which are known by their ids. The app keeps their runs, timers and schedules going. */
  workflows?: Record<string, AnyWorkflow>;
  /** Decides where that work happens. Default: in this process, by looking in the store. */
  dispatcher?: Dispatcher;
  recovery?: WorkflowRecoveryOptions;
  /** Used by everything in the app that has no memory of its own. Default: a bounded one in this process. */
  memory?: Memory;
  /** `baseUrl` is where clients reach the server. Default: `KEELSON_PUBLIC_URL`, or else the address of the request. */
  feedback?: { baseUrl?: string };
  server?: ServerProviderFactory;
  a2aServers?: Record<string, Plugin>;
  mcpServers?: Record<string, Plugin>;
  observability?: Plugin;
  plugins?: Plugin[];
  logger?: Logger | PinoLogger;
  /** Whether SIGINT and SIGTERM shut the app down. Default: true. */
  handleSignals?: boolean;
}

/** An application: agents, workflows, the plugins that serve them, and one life cycle. It starts as it is constructed. */
export class Keelson {
  readonly agentRegistry: AgentRegistry;
  readonly workflowRegistry: WorkflowRegistry;
  readonly memory: Memory;
  readonly feedback: FeedbackStore;
  readonly logger: Logger;
  /** What a server needs. Pass it to a `fetch` handler to serve the app from inside another framework. */
  readonly deps: ServerProviderDeps;
  /** Resolves once the app runs. If it cannot start and nobody awaits this, the process fails with the cause. */
  readonly ready: Promise<{ port: number | undefined }>;
  readonly #workflows: WorkflowHost;
  readonly #server?: IServerProvider;
  readonly #plugins: Plugin[];
  readonly #stopListening?: () => void;
  #shutdown?: Promise<void>;

  constructor(options: KeelsonOptions = {}) {
    rejectHostedOptions(options);
    const logs = new LogFeed();
    const logger = createAppLogger(options.logger, logs);
    const memory = options.memory ?? new Memory();
    this.logger = logger;
    this.memory = memory;
    const telemetry = options.observability?.telemetry;
    if (telemetry) memory.telemetries.add(telemetry);
    const memoryWasChosen = options.memory !== undefined;
    const agents = () => this.agentRegistry.members();
    const feedback = createAppFeedback({ memory, memoryWasChosen, agents }, options.feedback?.baseUrl);
    this.feedback = feedback;
    this.agentRegistry = new AgentRegistry({ memory, logger, memoryWasChosen, feedback, telemetry });
    for (const [key, agent] of Object.entries(options.agents ?? {})) this.agentRegistry.registerAgent(agent, key);
    const { workflows, dispatcher, recovery } = options;
    this.#workflows = new WorkflowHost({ workflows, memory, logger, dispatcher, recovery, telemetry });
    this.workflowRegistry = this.#workflows.registry;

    const { observability, a2aServers = {}, mcpServers = {}, plugins = [] } = options;
    // Observability starts first and stops last, so that it sees all the rest.
    this.#plugins = [observability ?? [], Object.values(a2aServers), Object.values(mcpServers), plugins].flat();
    const host = {
      agentRegistry: this.agentRegistry,
      workflowRegistry: this.workflowRegistry,
      memory,
      feedback,
      logger,
      logs,
      telemetry,
    };
    this.deps = {
      ...host,
      routes: [...feedbackRoutes(feedback), ...this.#plugins.flatMap((plugin) => plugin.attach(host))],
      spanFeed: observability?.spanFeed,
    };
    this.#server = options.server?.(this.deps);
    if (options.handleSignals !== false) this.#stopListening = onShutdownSignal(() => this.shutdown());
    this.ready = this.#start();
  }

  getAgent(keyOrId: string): Agent | undefined {
    return this.agentRegistry.getAgent(keyOrId);
  }

  getAgents(): Agent[] {
    return this.agentRegistry.getAllAgents();
  }

  registerAgent(agent: Agent, key?: string): void {
    this.agentRegistry.registerAgent(agent, key);
  }

  getWorkflow(id: string): AnyWorkflow | undefined {
    return this.workflowRegistry.getWorkflow(id);
  }

  getWorkflows(): AnyWorkflow[] {
    return this.workflowRegistry.getAllWorkflows();
  }

  /** Takes effect at once, and resolves when the workflow's schedules are stored. */
  registerWorkflow(workflow: AnyWorkflow): Promise<void> {
    return this.#workflows.add(workflow);
  }

  /**
   * Stops accepting requests and lets those under way finish, hands workflow runs over to the next app to start,
   * finishes live evals, stops the plugins, then closes the app's and its agents'
   * storage. Every stage runs even if one fails; the first failure is then the rejection. Calling it again joins in.
   */
  shutdown(): Promise<void> {
    this.#shutdown ??= this.#stop();
    return this.#shutdown;
  }

  async #start(): Promise<{ port: number | undefined }> {
    for (const plugin of this.#plugins) await plugin.start?.();
    await this.#workflows.start();
    const port = (await this.#server?.start())?.port;
    if (port !== undefined) this.feedback.localUrl = `http://localhost:${port}`;
    return { port };
  }

  async #stop(): Promise<void> {
    this.#stopListening?.();
    await this.ready.catch(() => {});
    const failures: unknown[] = [];
    const attempt = async (stage: () => Awaitable<unknown>) => {
      try {
        await stage();
      } catch (error) {
        this.logger.error("A part of the app did not shut down cleanly.", { error });
        failures.push(error);
      }
    };
    await Promise.all([
      attempt(() => this.#server?.stop()),
      attempt(() => this.#workflows.stop()),
      ...this.#plugins.map((plugin) => attempt(() => plugin.drain?.())),
    ]);
    await Promise.all(this.agentRegistry.members().map((agent) => this.#finishEvals(agent)));
    for (const plugin of this.#plugins.toReversed()) await attempt(() => plugin.stop?.());
    const ofWorkflows = this.getWorkflows().flatMap((workflow) => workflow.definition.memory ?? []);
    for (const memory of new Set([this.memory, ...memoriesOf(this.getAgents()), ...ofWorkflows]))
      await attempt(() => memory.close());
    if (failures.length > 0) throw failures[0];
  }

  async #finishEvals(agent: Agent): Promise<void> {
    const unscored = await agent.setup.evals?.close();
    if (unscored)
      this.logger.warn("Live evals did not finish within eval.shutdownTimeoutMs.", { agentId: agent.id, unscored });
  }
}

function memoriesOf(agents: Agent[]): Memory[] {
  return withSubAgents(agents).flatMap((agent) => agent.getMemory() ?? []);
}
