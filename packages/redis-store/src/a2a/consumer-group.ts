import { KeelsonError } from "@keelson/core";
import { checkChoice, checkKey } from "@keelson/core/adapter";

export const ConsumerGroupStrategy = {
  /** All instances share one group, so each event goes to one of them. */
  SHARED_LOAD_BALANCING: "shared_load_balancing",
  /** Each instance has a group, so each gets every event. */
  INSTANCE_ISOLATED: "instance_isolated",
  /** The instances that name the same group share its events. */
  CUSTOM: "custom",
} as const;
export type ConsumerGroupStrategy = (typeof ConsumerGroupStrategy)[keyof typeof ConsumerGroupStrategy];

export interface ConsumerGroupOptions {
  /** Default: `SHARED_LOAD_BALANCING`. */
  strategy?: ConsumerGroupStrategy;
  /** For `CUSTOM`. */
  groupName?: string;
  /** Default: random. A fixed one lets an isolated instance go on after a restart from where it was. */
  instanceId?: string;
}

export class ConsumerGroupConfig {
  readonly strategy: ConsumerGroupStrategy;
  readonly groupName: string;
  readonly instanceId: string;

  constructor({
    strategy = "shared_load_balancing",
    groupName,
    instanceId = crypto.randomUUID(),
  }: ConsumerGroupOptions = {}) {
    checkChoice("strategy", strategy, Object.values(ConsumerGroupStrategy));
    if ((strategy === "custom") !== Boolean(groupName))
      throw new KeelsonError("OPTION_INVALID", "Give a groupName with the CUSTOM strategy, and with no other.");
    this.strategy = strategy;
    this.instanceId = instanceId;
    this.groupName = groupName ?? (strategy === "instance_isolated" ? `instance:${instanceId}` : "shared");
    checkKey("The group's name", this.groupName);
  }
}
