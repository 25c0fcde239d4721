import { Output, type OutputInterface } from "ai";
import type { PendingApproval } from "../approvals/approval-book.ts";
import {
  type ApprovalPage,
  type ApprovalQuery,
  findApproval,
  listApprovals,
  withdrawApproval,
} from "../approvals/stored-approvals.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { FeedbackMetadata, MarkFeedbackProvidedInput } from "../feedback/feedback.ts";
import { markProvided } from "../feedback/mark-provided.ts";
import type { Memory } from "../memory/memory.ts";
import type { RateLimitStats } from "../rate-limit/index.ts";
import { toSdkSchema } from "../schema/json-schema.ts";
import type { Schema } from "../schema/schema.ts";
import { ObjectStream, TextStream } from "../stream/agent-stream.ts";
import { startStream } from "../stream/start-stream.ts";
import { type AgentToolOptions, agentTool } from "../team/agent-tool.ts";
import type { ExternalAgent, SubAgent } from "../team/sub-agent.ts";
import { withSubAgents } from "../team/with-sub-agents.ts";
import { callTool } from "../tools/call-tool.ts";
import type { Tool } from "../tools/tool.ts";
import type { ToolList } from "../tools/tool-box.ts";
import { runTurn } from "../turn/run-turn.ts";
import { type AgentWorkflowOptions, agentWorkflow } from "../workflow/agent-workflow.ts";
import type { Workflow } from "../workflow/workflow.ts";
import type { AgentOptions } from "./agent-options.ts";
import type { AgentResult, ObjectResult } from "./agent-result.ts";
import { AgentSetup } from "./agent-setup.ts";
import { type AgentState, describeAgent } from "./agent-state.ts";
import type { AgentInput, CallOptions, PromptOptions } from "./call-options.ts";

type ObjectOptions<T> = Omit<CallOptions<T>, "output">;

function objectOutput<T>(schema: Schema<T>): OutputInterface {
  if (schema) return Output.object({ schema: toSdkSchema(schema) });
  throw new KeelsonError("OPTION_INVALID", "The schema is the second argument: (input, schema, options).");
}

/** A model with instructions, tools and memory. Its four ways of answering are views of one loop, `runTurn`. */
export class Agent {
  readonly id: string;
  readonly name: string;
  readonly purpose?: string;
  /** @internal */
  readonly setup: AgentSetup;

  constructor(options: AgentOptions) {
    this.setup = new AgentSetup(options);
    this.id = this.setup.id;
    this.name = options.name;
    this.purpose = options.purpose ?? (options.instructions === undefined ? undefined : options.description);
  }

  /** Resolves once the answer is complete and stored. */
  generateText<T = string>(input: AgentInput | PromptOptions<T>, options?: CallOptions<T>): Promise<AgentResult<T>> {
    return runTurn(this, "generateText", input, options) as Promise<AgentResult<T>>;
  }

  /** Resolves once the input is accepted. The call then runs to its end whether or not anyone reads the stream. */
  async streamText<T = string, Partial = string>(
    input: AgentInput | PromptOptions<T, Partial>,
    options?: CallOptions<T, Partial>,
  ): Promise<TextStream<T, Partial>> {
    return new TextStream(await startStream(this, "streamText", input, options));
  }

  async generateObject<T>(
    input: AgentInput | PromptOptions<T>,
    schema: Schema<T>,
    options?: ObjectOptions<T>,
  ): Promise<ObjectResult<T>> {
    const output = objectOutput(schema);
    const result = (await runTurn(this, "generateObject", input, { ...options, output })) as AgentResult<T>;
    return { ...result, object: result.output };
  }

  async streamObject<T>(
    input: AgentInput | PromptOptions<T>,
    schema: Schema<T>,
    options?: ObjectOptions<T>,
  ): Promise<ObjectStream<T>> {
    const output = objectOutput(schema);
    return new ObjectStream(await startStream(this, "streamObject", input, { ...options, output }));
  }

  /** Runs one tool with no model. Hooks and limits apply, and one that needs approval rejects with `APPROVAL_REQUIRED`. */
  callTool(name: string, input: unknown, options: CallOptions = {}): Promise<unknown> {
    return callTool(this, name, input, options);
  }

  /** This agent as another agent's tool. */
  toTool<Input = { prompt: string }>(options?: AgentToolOptions<Input>): Tool<Input, { text: string }> {
    return agentTool(this, options);
  }

  /** This agent as a workflow, whose runs survive a crash and wait for approvals as suspensions. */
  toWorkflow<Answer = string>(options?: AgentWorkflowOptions<Answer>): Workflow<AgentInput, Answer> {
    return agentWorkflow(this, options);
  }

  /** The tools that do not depend on the call. */
  getTools(): Tool[] {
    return [...this.setup.tools.tools.values()];
  }

  addTools(tools: ToolList): void {
    this.setup.tools = this.setup.tools.with(tools);
  }

  removeTools(names: string[]): void {
    this.setup.tools = this.setup.tools.without(names);
  }

  removeToolkit(name: string): void {
    this.setup.tools = this.setup.tools.withoutToolkit(name);
  }

  getSubAgents(): (Agent | ExternalAgent)[] {
    return this.setup.team.members.map((member) => member.agent);
  }

  addSubAgent(subAgent: SubAgent): void {
    this.setup.team.add(subAgent);
    if (this.setup.app) this.setup.team.join(this.setup.app);
  }

  removeSubAgent(agentId: string): void {
    this.setup.team.remove(agentId);
  }

  /** `undefined` if the agent was made with `memory: false`. */
  getMemory(): Memory | undefined {
    return this.setup.memory;
  }

  getFullState(): AgentState {
    return describeAgent(this);
  }

  /** The approvals that wait for an answer, oldest first. With no `userId`, those of every user. */
  listApprovals(query?: ApprovalQuery): Promise<ApprovalPage> {
    return listApprovals(this.setup, query);
  }

  getApproval(approvalId: string): Promise<PendingApproval | undefined> {
    return findApproval(this.setup, approvalId);
  }

  /** Takes an approval back, so that no answer can run its tool. Says whether it was still waiting. */
  withdrawApproval(approvalId: string): Promise<boolean> {
    return withdrawApproval(this.setup, approvalId);
  }

  /** Marks a stored reply as rated. Resolves to `null` if the user has no such reply, or it asks for no feedback. */
  markFeedbackProvided(input: MarkFeedbackProvidedInput): Promise<FeedbackMetadata | null> {
    return markProvided(this.setup.store.storage, input);
  }

  /** Waits for the live evals of the turns that have finished so far, its sub-agents' too. */
  async flushEvals(): Promise<void> {
    await Promise.all(withSubAgents([this]).map((agent) => agent.setup.evals?.flush()));
  }

  /** `undefined` if the scope has no limit. */
  async getRateLimitStats(scope: "llm" | `tool:${string}`, userId?: string): Promise<RateLimitStats | undefined> {
    return this.setup.rateLimiter?.stats(scope, userId);
  }
}
