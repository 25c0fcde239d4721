import { createExecutor, type ExecutorTask, StructuredResponseSchema } from "@keelson/a2a-server";
import { KeelsonError, Memory } from "@keelson/core";
import { toJsonValue, validate } from "@keelson/core/adapter";
import {
  type AgentInputItem,
  InputGuardrailTripwireTriggered,
  NoopTrace,
  type RunItem,
  Runner,
  withTrace,
} from "@openai/agents";
import { McpPool } from "./mcp-pool.ts";
import type { AgentCardLike, AnyAgent, OpenAIAgentExecutorOptions } from "./options.ts";
import { pauseRun, resumeRun } from "./paused-runs.ts";
import { keepFinishedCalls, Sessions } from "./sessions.ts";
import { toInput } from "./to-input.ts";
import { toParts } from "./to-parts.ts";

type Executor = ReturnType<typeof createExecutor>;

const JUDGE = { role: "user", content: "Decide where the task above stands, and give its artifacts." } as const;

/** Serves an OpenAI Agents SDK agent over A2A, under `A2AServer` or the official SDK's handler. */
export class OpenAIAgentExecutor implements Executor {
  readonly execute: Executor["execute"];
  readonly cancelTask: Executor["cancelTask"];
  /** `A2AServer` builds the served card from this. */
  readonly card: AgentCardLike;
  readonly #agent: AnyAgent;
  readonly #taskAgent?: AnyAgent;
  readonly #options: OpenAIAgentExecutorOptions;
  readonly #memory: Memory;
  readonly #runner: Runner;
  readonly #sessions: Sessions;

  /** `taskAgent` needs `outputType: StructuredResponseSchema`. Without one, each answer completes its task. */
  constructor(
    agent: AnyAgent,
    taskAgent?: AnyAgent,
    agentCard: AgentCardLike = {},
    options: OpenAIAgentExecutorOptions = {},
  ) {
    if (taskAgent?.outputType === "text")
      throw new KeelsonError(
        "OPTION_INVALID",
        `Give the task agent "${taskAgent.name}" outputType: StructuredResponseSchema.`,
      );
    const { name = agent.name, description, version, skills } = agentCard;
    this.card = { name, description, version, skills };
    this.#agent = agent;
    this.#taskAgent = taskAgent;
    this.#options = options;
    this.#memory = options.memory ?? new Memory();
    this.#runner = new Runner(options.runConfig);
    this.#sessions = new Sessions(options);
    const mcp = new McpPool(options.mcpServers ?? []);
    const executor = createExecutor((task) => {
      const trace = { groupId: task.contextId, metadata: { a2aTaskId: task.id } };
      // The SDK's MCP calls need a trace around them, even one that records nothing.
      return withTrace(
        options.runConfig?.tracingDisabled ? new NoopTrace() : name,
        () => mcp.use(() => this.#answer(task)),
        trace,
      );
    });
    this.execute = executor.execute;
    this.cancelTask = executor.cancelTask;
  }

  async #answer(task: ExecutorTask): Promise<void> {
    try {
      await this.#run(task);
    } catch (error) {
      if (error instanceof InputGuardrailTripwireTriggered)
        return task.setStatus("rejected", "A guardrail refused the message.");
      // The official handler shows an error's message to the client, and a provider's can quote keys and prompts.
      if (KeelsonError.is(error)) throw error;
      const kind = error instanceof Error ? error.name : "an error";
      throw new KeelsonError("AGENT_FAILED", `The agent failed with ${kind}. The server's log has the cause.`, {
        cause: error,
      });
    }
  }

  async #run(task: ExecutorTask): Promise<void> {
    const { signal, id: taskId, contextId, userId } = task;
    const session = await this.#sessions.of(task);
    // A message that had to queue is not the last in the history, but it is what the agent must answer.
    const earlier = task.history.filter(
      ({ messageId, role }) => messageId !== task.message.messageId || role !== task.message.role,
    );
    const remembers = earlier.length > 0 && session && (await session.getItems(1)).length > 0;
    const input =
      (await resumeRun(this.#memory, task, this.#agent)) ?? toInput([...(remembers ? [] : earlier), task.message]);
    const context = { taskId, contextId, userId };
    const result = await this.#runner.run(this.#agent, input, {
      stream: true,
      session,
      signal,
      context,
      maxTurns: this.#options.maxTurns,
    });
    try {
      for await (const event of result) {
        const parts =
          event.type === "run_item_stream_event" && !this.#isUnjudged(event.item) ? toParts(event.item) : [];
        if (parts.length > 0) task.setStatus("working", parts);
      }
      await result.completed;
      signal.throwIfAborted();
    } catch (error) {
      if (session) await keepFinishedCalls(session, result.output);
      throw error;
    }
    if (result.interruptions.length > 0) return pauseRun(this.#memory, task, result.state);

    const output: unknown = result.finalOutput ?? "";
    const text = typeof output === "string" ? output : undefined;
    if (this.#taskAgent) return task.applyVerdict(await this.#judge(this.#taskAgent, task, result.history), text);
    const parts = [text === undefined ? { data: toJsonValue(output) } : { text }];
    task.addArtifact({ artifactId: crypto.randomUUID(), name: "answer", parts });
    task.setStatus("completed", parts);
  }

  /** Output guardrails give their verdict only after the message has been streamed. */
  #isUnjudged(item: RunItem): boolean {
    if (item.type !== "message_output_item") return false;
    return [...item.agent.outputGuardrails, ...(this.#options.runConfig?.outputGuardrails ?? [])].length > 0;
  }

  async #judge(taskAgent: AnyAgent, { signal }: ExecutorTask, history: AgentInputItem[]) {
    // Reasoning items belong to the model that made them, and another one refuses them.
    const exchange = history
      .filter(({ type }) => type !== "reasoning")
      .map((item) => ("id" in item ? { ...item, id: undefined } : item));
    const { finalOutput } = await this.#runner.run(taskAgent, [...(exchange as AgentInputItem[]), JUDGE], { signal });
    return validate(StructuredResponseSchema, finalOutput, "TASK_VERDICT_INVALID", "The task agent gave a bad answer");
  }
}
