import { createExecutor } from "@keelson/a2a-server";
import type { UniqueArtifact } from "./artifacts.ts";
import { asGenerator } from "./as-generator.ts";
import type { ArtifactBuilder, ArtifactCondition, ArtifactFactories, ArtifactList } from "./builders.ts";
import { executeGraph } from "./execute-graph.ts";
import { GraphRun } from "./graph-run.ts";
import type { Artifact, TaskContext, TaskYieldUpdate } from "./graph-types.ts";
import { type Builder, type Condition, type PlannedBuilder, plan } from "./plan.ts";

export interface GraphRunOptions extends TaskContext {
  /** Also yields a `working` status as each builder starts, is reused or is skipped. */
  verbose?: boolean;
  signal?: AbortSignal;
}

type Executor = ReturnType<typeof createExecutor>;

/** Builders that make artifacts from artifacts, in the order that their inputs imply. It is an A2A `AgentExecutor`. */
export class ArtifactGraph<All extends ArtifactList> implements Executor {
  readonly execute: Executor["execute"];
  readonly cancelTask: Executor["cancelTask"];
  readonly #factories: Map<string, (artifact: Artifact) => UniqueArtifact>;
  readonly #plan: PlannedBuilder[];

  /** Throws for a cycle, for an artifact that no builder makes, and for one that two make. */
  constructor(
    factories: ArtifactFactories<All>,
    builders: readonly ArtifactBuilder<All>[],
    conditions: readonly ArtifactCondition<All>[] = [],
  ) {
    this.#factories = new Map(Object.entries(factories));
    this.#plan = plan(
      new Set(this.#factories.keys()),
      builders as readonly Builder[],
      conditions as readonly Condition[],
    );
    const executor = createExecutor((task) => executeGraph(task, (context) => this.run(context)));
    this.execute = executor.execute;
    this.cancelTask = executor.cancelTask;
  }

  /** Yields each new artifact and status. Keep the artifacts in `task.artifacts`, and a rerun builds only the rest. */
  run({ task, history = [], verbose = false, signal: outer }: GraphRunOptions): AsyncGenerator<TaskYieldUpdate, void> {
    return asGenerator<TaskYieldUpdate>(async (emit, signal) => {
      const finished = new Map<string, UniqueArtifact>();
      for (const artifact of task.artifacts ?? []) {
        const restored = this.#factories.get(artifact.artifactId ?? "")?.(artifact);
        if (restored) finished.set(restored.id, restored);
      }
      await new GraphRun(finished, { task, history, verbose, signal, emit }).walk(this.#plan);
    }, outer);
  }
}
