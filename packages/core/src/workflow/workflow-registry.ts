import { KeelsonError } from "../errors/keelson-error.ts";
import { listRuns, restartAll } from "./runs/list-runs.ts";
import type { ContinueOptions, RunQuery } from "./runs/run-options.ts";
import type { RunPage, WorkflowRestartAllResult, WorkflowResult } from "./runs/run-types.ts";
import type { AnyWorkflow } from "./workflow.ts";

let shared: WorkflowRegistry | undefined;

/** Workflows by id. Each app has its own. */
export class WorkflowRegistry {
  readonly #workflows = new Map<string, AnyWorkflow>();

  /** The registry that has the workflows of every app in this process. Where ids collide, the latest app's wins. */
  static getInstance(): WorkflowRegistry {
    shared ??= new WorkflowRegistry();
    return shared;
  }

  static restartWorkflowExecution(
    workflowId: string,
    executionId: string,
    options?: ContinueOptions,
  ): Promise<WorkflowResult> {
    return WorkflowRegistry.getInstance().restartWorkflowExecution(workflowId, executionId, options);
  }

  static restartAllActiveWorkflowRuns(options?: { workflowId?: string }): Promise<WorkflowRestartAllResult> {
    return WorkflowRegistry.getInstance().restartAllActiveWorkflowRuns(options);
  }

  /** Replaces a workflow with the same id. */
  registerWorkflow(workflow: AnyWorkflow): void {
    this.#workflows.set(workflow.id, workflow);
  }

  unregisterWorkflow(id: string): boolean {
    return this.#workflows.delete(id);
  }

  getWorkflow(id: string): AnyWorkflow | undefined {
    return this.#workflows.get(id);
  }

  getAllWorkflows(): AnyWorkflow[] {
    return [...this.#workflows.values()];
  }

  listRuns(query: RunQuery = {}): Promise<RunPage> {
    return listRuns(
      this.getAllWorkflows().map((workflow) => workflow.engine()),
      query,
    );
  }

  async restartWorkflowExecution(
    workflowId: string,
    executionId: string,
    options?: ContinueOptions,
  ): Promise<WorkflowResult> {
    return this.#require(workflowId).restart(executionId, options);
  }

  async restartAllActiveWorkflowRuns({ workflowId }: { workflowId?: string } = {}): Promise<WorkflowRestartAllResult> {
    const workflows = workflowId === undefined ? this.getAllWorkflows() : [this.#require(workflowId)];
    return restartAll(workflows.map((workflow) => workflow.engine()));
  }

  #require(id: string): AnyWorkflow {
    const workflow = this.#workflows.get(id);
    if (workflow) return workflow;
    const known = [...this.#workflows.keys()].map((key) => `"${key}"`).join(", ") || "none";
    throw new KeelsonError("WORKFLOW_NOT_FOUND", `No workflow "${id}" is registered. Registered: ${known}.`);
  }
}
