import { checkInteger } from "../../errors/check-number.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import type { Logger } from "../../logging/logger.ts";
import { checkMemory } from "../../memory/check-memory.ts";
import type { Memory } from "../../memory/memory.ts";
import { checkSchemas } from "../../schema/check-schemas.ts";
import type { Schema } from "../../schema/schema.ts";
import { checkKey } from "../../storage/check-key.ts";
import type { ScheduleConfig } from "../dispatch/schedules.ts";
import type { WorkflowGuardrails } from "./guard-data.ts";
import type { WorkflowHooks } from "./hooks.ts";
import { checkRetryConfig, type RetryConfig } from "./retry-config.ts";
import type { Children } from "./step.ts";

/** What a workflow sets and a run may override. */
export interface RunSettings {
  retryConfig?: RetryConfig;
  /** Waits for the journal after this many steps. A crash can repeat as many. Default: 1. */
  checkpointInterval?: number;
  /** Writes the journal only when the run waits or ends. */
  disableCheckpointing?: boolean;
  /** How long a silent worker keeps a run before another may take it. Default: 15,000. */
  leaseMs?: number;
}

export interface WorkflowConfig<Input = unknown, Accepts = Input, Result = unknown, Resume = unknown, Suspend = unknown>
  extends RunSettings,
    WorkflowGuardrails {
  id: string;
  /** Default: the id. */
  name?: string;
  purpose?: string;
  input?: Schema<Input, Accepts>;
  result?: Schema<Result>;
  suspendSchema?: Schema<unknown, Suspend>;
  resumeSchema?: Schema<Resume>;
  hooks?: WorkflowHooks<NoInfer<Input>>;
  /** Where runs are kept. Default: the app's memory, or else this process's heap. */
  memory?: Memory;
  logger?: Logger;
  /** Cron schedules that a running app keeps. */
  schedules?: ScheduleConfig<NoInfer<Accepts>>[];
}

/** A workflow as plain data: its configuration, and the tree of its steps. */
export interface Definition extends WorkflowConfig {
  children: Children;
}

/** Returns only the settings that are set. */
export function checkSettings(settings: RunSettings): RunSettings {
  const { retryConfig, checkpointInterval, disableCheckpointing, leaseMs } = settings;
  checkInteger("checkpointInterval", checkpointInterval, 1);
  checkInteger("leaseMs", leaseMs, 30);
  const all = {
    retryConfig: retryConfig && checkRetryConfig(retryConfig),
    checkpointInterval,
    disableCheckpointing,
    leaseMs,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

export function toDefinition(config: WorkflowConfig, children: Children): Definition {
  if (!config.id) throw new KeelsonError("OPTION_INVALID", "A workflow needs an id.");
  checkKey("The workflow id", config.id);
  checkMemory(config.memory);
  const { input, result, suspendSchema, resumeSchema } = config;
  checkSchemas(`workflow "${config.id}"`, { input, result, suspendSchema, resumeSchema });
  return { ...config, ...checkSettings(config), children };
}
