import { checkInteger } from "../errors/check-number.ts";
import { rejectHostedOptions } from "../errors/hosted-options.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { FeedbackStore } from "../feedback/feedback-store.ts";
import { checkSide } from "../guardrails/sides.ts";
import { createAppLogger } from "../logging/app-logger.ts";
import { createLogger } from "../logging/create-logger.ts";
import type { Logger } from "../logging/logger.ts";
import { checkMemory } from "../memory/check-memory.ts";
import { Memory } from "../memory/memory.ts";
import { RateLimiter } from "../rate-limit/rate-limiter.ts";
import { LiveEvals } from "../scoring/live-evals.ts";
import { Team } from "../team/team.ts";
import type { Telemetry } from "../telemetry/telemetry.ts";
import { ToolBox } from "../tools/tool-box.ts";
import type { AgentOptions } from "./agent-options.ts";
import type { TurnSettings } from "./call-options.ts";

/** What an app lends to the agents that have none of their own. */
export interface AppDefaults {
  memory: Memory;
  /** False when `memory` is only the app's in-process default. */
  memoryWasChosen: boolean;
  logger: Logger;
  feedback: FeedbackStore;
  telemetry?: Telemetry;
}

export function checkSettings(settings: TurnSettings): void {
  checkInteger("maxSteps", settings.maxSteps, 1);
  checkInteger("maxRetries", settings.maxRetries, 0);
  checkInteger("retryDelayMs", settings.retryDelayMs, 0);
  checkInteger("maxMiddlewareRetries", settings.maxMiddlewareRetries, 0);
  checkInteger("contextLimit", settings.contextLimit, 0);
  checkInteger("maxHistoryTokens", settings.maxHistoryTokens, 1);
  checkInteger("budget.maxTokens", settings.budget?.maxTokens, 1);
  checkInteger("budget.maxDurationMs", settings.budget?.maxDurationMs, 1);
  checkSide("input", settings.inputGuardrails);
  checkSide("output", settings.outputGuardrails);
}

/** An agent's options and the parts of it that can change. Nothing about any one call lives here. */
export class AgentSetup {
  readonly options: AgentOptions;
  readonly team: Team;
  readonly rateLimiter?: RateLimiter;
  readonly evals?: LiveEvals;
  tools: ToolBox;
  app?: AppDefaults;
  #defaultMemory?: Memory;
  #logger?: Logger;

  constructor(options: AgentOptions) {
    if (!options?.name) throw new KeelsonError("OPTION_INVALID", "An agent needs a name.");
    if (!options.model) throw new KeelsonError("MODEL_INVALID", `Agent "${options.name}" needs a model.`);
    checkMemory(options.memory);
    rejectHostedOptions(options);
    checkSettings(options);
    checkInteger("approvalTtlMs", options.approvalTtlMs, 1);
    this.options = options;
    this.team = new Team(options.subAgents ?? [], options.supervisorConfig ?? {});
    this.rateLimiter = options.rateLimits && new RateLimiter(options.rateLimits, this.id);
    this.evals = options.eval && new LiveEvals(options.eval);
    this.tools = new ToolBox().with(typeof options.tools === "function" ? [] : options.tools).with(options.toolkits);
  }

  get id(): string {
    return this.options.id ?? this.options.name;
  }

  /** Where approvals wait, which even an agent with `memory: false` needs. */
  get store(): Memory {
    if (this.options.memory) return this.options.memory;
    this.#defaultMemory ??= new Memory();
    return this.#defaultMemory;
  }

  get memory(): Memory | undefined {
    return this.options.memory === false ? undefined : this.store;
  }

  get feedbackStore(): FeedbackStore {
    return this.app?.feedback ?? new FeedbackStore({ storage: this.store.storage });
  }

  get logger(): Logger {
    if (this.#logger) return this.#logger;
    const { logger = this.app?.logger ?? createLogger() } = this.options;
    this.#logger = ("levels" in logger ? createAppLogger(logger) : logger).child({ agentId: this.id });
    return this.#logger;
  }

  join(app: AppDefaults): void {
    if (this.app === app) return;
    this.app = app;
    this.#logger = undefined;
    if (app.memoryWasChosen || !this.#defaultMemory) this.#defaultMemory = app.memory;
    this.team.join(app);
  }
}
