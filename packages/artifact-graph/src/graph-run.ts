import { KeelsonError } from "@keelson/core";
import { UniqueArtifact } from "./artifacts.ts";
import type { GraphTask, Message, StatusUpdate, TaskYieldUpdate } from "./graph-types.ts";
import type { Condition, PlannedBuilder } from "./plan.ts";

export interface RunSetting {
  task: GraphTask;
  history: Message[];
  verbose: boolean;
  signal: AbortSignal;
  /** Resolves once the reader has taken the update, and so has had the chance to store it. */
  emit(update: TaskYieldUpdate): Promise<void>;
}

/** `stopped` holds back all that follows, where `skipped` only leaves its outputs absent. */
type Outcome = "done" | "skipped" | "stopped";

/** One walk through a plan. Each builder starts as soon as those that it waits for have ended. */
export class GraphRun {
  readonly #artifacts: Map<string, UniqueArtifact>;
  readonly #setting: RunSetting;
  readonly #verdicts = new Map<Condition, Promise<boolean>>();
  readonly #failures: unknown[] = [];
  #stop?: StatusUpdate;

  constructor(finished: Map<string, UniqueArtifact>, setting: RunSetting) {
    this.#artifacts = finished;
    this.#setting = setting;
  }

  /** A failure is thrown only after all that does not depend on it has finished, so a rerun has the least to do. */
  async walk(plan: PlannedBuilder[]): Promise<void> {
    const outcomes = new Map<PlannedBuilder, Promise<Outcome>>();
    for (const planned of plan) {
      const outcome = Promise.all([...planned.after].map((before) => outcomes.get(before)))
        .then((before) => (before.includes("stopped") ? "stopped" : this.#visit(planned)))
        .catch((error): Outcome => {
          this.#failures.push(error);
          return "stopped";
        });
      outcomes.set(planned, outcome);
    }
    await Promise.all(outcomes.values());
    if (this.#failures.length > 0) throw this.#failures[0];
    if (this.#stop) await this.#setting.emit(this.#stop);
  }

  async #visit(planned: PlannedBuilder): Promise<Outcome> {
    const { builder, inputs, outputs, conditions } = planned;
    this.#setting.signal.throwIfAborted();
    if (outputs.length > 0 && outputs.every((id) => this.#artifacts.has(id)))
      return this.#note(`${builder.name}: reused`, "done");
    const absent = inputs.find((id) => !this.#artifacts.has(id));
    if (absent !== undefined) return this.#note(`${builder.name}: skipped, as there is no ${absent}`, "skipped");
    for (const condition of conditions)
      if (!(await this.#holds(condition))) return this.#note(`${builder.name}: skipped by a condition`, "skipped");
    await this.#note(`${builder.name}: started`, "done");
    return this.#build(planned);
  }

  async #build({ builder, inputs, outputs }: PlannedBuilder): Promise<Outcome> {
    const { task, history, signal, emit } = this.#setting;
    const owed = new Set(outputs);
    for await (const update of builder.build({ task, history, signal, inputs: this.#pick(inputs) })) {
      signal.throwIfAborted();
      if (update instanceof UniqueArtifact) {
        if (!outputs.includes(update.id))
          throw new KeelsonError(
            "BUILDER_OUTPUT_INVALID",
            `Builder "${builder.name}" yielded "${update.id}", which is not among its outputs.`,
          );
        owed.delete(update.id);
        this.#artifacts.set(update.id, update);
        await emit(structuredClone(update.artifact));
      } else if (update?.state === "working") await emit(update);
      else if (update?.state) {
        this.#stop ??= update;
        return "stopped";
      } else
        throw new KeelsonError(
          "BUILDER_OUTPUT_INVALID",
          `Builder "${builder.name}" yielded something that is neither an artifact nor a status.`,
        );
    }
    if (owed.size === 0) return "done";
    throw new KeelsonError(
      "BUILDER_OUTPUT_MISSING",
      `Builder "${builder.name}" ended without yielding ${[...owed].join(", ")}.`,
    );
  }

  /** Each condition is asked once in a run, so that the builders which it gates agree. */
  #holds(condition: Condition): Promise<boolean> {
    const ask = async () => {
      const absent = condition.inputs.find((id) => !this.#artifacts.has(id));
      if (absent === undefined) return condition.if(this.#pick(condition.inputs));
      throw new KeelsonError(
        "CONDITION_INPUT_MISSING",
        `The condition on ${condition.then.join(", ")} needs "${absent}", whose builder was skipped.`,
      );
    };
    const verdict = this.#verdicts.get(condition) ?? ask();
    this.#verdicts.set(condition, verdict);
    return verdict;
  }

  #pick(ids: readonly string[]): Record<string, UniqueArtifact> {
    return Object.fromEntries(ids.map((id) => [id, this.#artifacts.get(id) as UniqueArtifact]));
  }

  async #note(text: string, outcome: Outcome): Promise<Outcome> {
    if (this.#setting.verbose)
      await this.#setting.emit({ state: "working", message: { role: "agent", parts: [{ type: "text", text }] } });
    return outcome;
  }
}
