import { KeelsonError } from "@keelson/core";

/** A fault that this package found. Errors from models, tools and your own functions pass through unwrapped. */
export class AgentError extends KeelsonError {
  override name = "AgentError";
  readonly agentName: string;

  constructor(code: string, agentName: string, problem: string, options?: { cause?: unknown }) {
    super(code, `Agent "${agentName}" ${problem}`, options);
    this.agentName = agentName;
  }
}
