import type { Awaitable } from "../../async/awaitable.ts";
import { defineStep, invalidStep, type Step, type StepOptions } from "../definition/step.ts";
import type { StepContext, WorkflowTypes } from "../definition/step-context.ts";

/** The last time that a `Date` can hold. */
const END_OF_TIME = 8.64e15;

type Given<Value, Data, Types extends WorkflowTypes> =
  Value | ((context: StepContext<Data, Types>) => Awaitable<Value>);

export interface SleepConfig<Data, Types extends WorkflowTypes> extends StepOptions {
  /** In milliseconds. A negative one is over at once. */
  duration: Given<number, Data, Types>;
}

export interface SleepUntilConfig<Data, Types extends WorkflowTypes> extends StepOptions {
  date: Given<Date, Data, Types>;
}

const show = (value: unknown) => (typeof value === "string" ? `"${value}"` : String(value));

function sleepStep<Data, Types extends WorkflowTypes>(
  type: "sleep" | "sleep-until",
  options: StepOptions,
  given: unknown,
  toDeadline: (value: unknown) => number,
): Step<Data, Data, Types> {
  if (typeof given !== "function") toDeadline(given);
  const deadline = async (context: StepContext) =>
    toDeadline(typeof given === "function" ? await given(context) : given);
  return defineStep(type, options, { kind: "sleep", deadline });
}

/** Waits for a time. The deadline is fixed when the step starts, and outlives the process. */
export function andSleep<Data, Types extends WorkflowTypes = WorkflowTypes>(
  config: SleepConfig<Data, Types>,
): Step<Data, Data, Types> {
  return sleepStep("sleep", config, config.duration, (duration) => {
    if (typeof duration === "number" && Number.isFinite(duration))
      return Math.min(Date.now() + Math.ceil(Math.max(0, duration)), END_OF_TIME);
    throw invalidStep(config.id, `needs a number of milliseconds as "duration", not ${show(duration)}`);
  });
}

/** Waits until a date. */
export function andSleepUntil<Data, Types extends WorkflowTypes = WorkflowTypes>(
  config: SleepUntilConfig<Data, Types>,
): Step<Data, Data, Types> {
  return sleepStep("sleep-until", config, config.date, (date) => {
    if (date instanceof Date && !Number.isNaN(date.getTime())) return date.getTime();
    throw invalidStep(config.id, `needs a valid Date as "date", not ${show(date)}`);
  });
}
