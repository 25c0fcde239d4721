import { type ContentPart, isToolUIPart, type ToolSet, type UIMessage } from "ai";
import type { StoppedBy } from "../agent/agent-result.ts";
import { type ApprovalBook, type PendingApproval, toPendingApproval } from "../approvals/approval-book.ts";
import { storedApprovals } from "../approvals/stored-approvals.ts";
import type { AnsweredApproval } from "../approvals/take-answers.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { Memory } from "../memory/memory.ts";
import type { ConversationRef } from "../storage/conversation-store.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import type { Turn } from "../turn/turn.ts";
import { nameConversation } from "./name-conversation.ts";
import type { ThreadPlan } from "./plan-thread.ts";
import { type ReplyMarks, reopen, withMarks } from "./reply-marks.ts";
import { addToReply } from "./reply-parts.ts";
import { lastStep, metadataOf, textOf } from "./text-of.ts";

interface Place {
  memory: Memory;
  ref: ConversationRef;
}

/** A turn's side of its conversation: what came before, the reply being written, and when that is stored. */
export class Thread {
  readonly earlier: UIMessage[];
  readonly resent: boolean;
  /** The caller's copy of the reply, if it sent one. */
  readonly held?: UIMessage;
  /** A stop condition ended the stored reply. */
  readonly wasStopped: boolean;
  readonly approvals: ApprovalBook;
  reply: UIMessage;
  /** The caller's system messages. They join this prompt and are not stored. */
  system: UIMessage[] = [];
  /** Text for the model that belongs to this turn only. */
  notes: string[] = [];
  answered: AnsweredApproval[] = [];
  /** Whether this turn has added to the reply. */
  changed: boolean;
  readonly #turn: Turn;
  readonly #plan: ThreadPlan;
  readonly #place?: Place;
  #addCutOff?: () => void;
  #finished = false;
  /** Once the conversation is known to exist, a save must not bring it back if its user deletes it. */
  #exists: boolean;

  /** Without a `place`, nothing is stored. */
  constructor(turn: Turn, plan: ThreadPlan, place?: Place) {
    this.#turn = turn;
    this.#plan = plan;
    this.#place = place;
    this.#exists = plan.added.length === 0 && plan.earlier.length > 0;
    this.earlier = [...plan.earlier];
    this.reply = reopen(plan.reply);
    this.resent = plan.resent ?? false;
    this.held = plan.held;
    const { stopped, failed, aborted } = metadataOf(plan.reply);
    this.wasStopped = this.resent && stopped === true;
    // Its steps are all there, and what follows them, such as `onAfterGeneration`, is still to do.
    this.changed = this.wasStopped && Boolean(failed || aborted);
    this.approvals = turn.options.delegation?.approvals ?? storedApprovals(turn.setup);
  }

  /** Whether the reply goes into a conversation. */
  get stored(): boolean {
    return this.#place !== undefined;
  }

  addStep(content: ContentPart<ToolSet>[], tools: ToolBox): void {
    this.reply.parts.push({ type: "step-start" });
    this.addParts(content, tools);
  }

  addParts(content: ContentPart<ToolSet>[], tools: ToolBox): void {
    for (const part of content) addToReply(this.reply.parts, part, tools);
    this.changed = true;
  }

  /** Remembers an answer that stopped half way. Its calls never ran, so only what was said counts. */
  noteCutOff(content: ContentPart<ToolSet>[], tools: ToolBox): void {
    const said = content.filter((part) => !part.type.startsWith("tool-"));
    if (said.some((part) => part.type === "text" && part.text !== ""))
      this.#addCutOff = () => this.addStep(said, tools);
  }

  waitingFor(): StoppedBy | undefined {
    const calls = lastStep(this.reply).filter(isToolUIPart);
    if (calls.some((call) => call.state === "approval-requested")) return "approval";
    return calls.some((call) => call.state === "input-available" && !call.providerExecuted)
      ? "tool-without-execute"
      : undefined;
  }

  async pendingApprovals(): Promise<PendingApproval[]> {
    const ids = this.reply.parts.flatMap((part) =>
      isToolUIPart(part) && part.state === "approval-requested" ? [part.approval.id] : [],
    );
    const entries = await Promise.all(ids.map((id) => this.approvals.get(id)));
    return entries.filter((entry) => entry !== undefined).map(toPendingApproval);
  }

  /** Also proves that the conversation is the caller's, as the store refuses another user's. */
  async saveInput(settled: UIMessage[]): Promise<void> {
    if (!this.#place) return;
    const { memory, ref } = this.#place;
    const { added, removed } = this.#plan;
    const fresh = added.map((message) => settled.find(({ id }) => id === message.id) ?? message);
    const messages = [...settled.filter((message) => !fresh.includes(message)), ...fresh];
    if (removed.length > 0) await memory.deleteMessages(removed, ref.userId, ref.id);
    if (messages.length > 0) await this.#save(messages);
  }

  async saveStep(): Promise<void> {
    if (this.#turn.setup.options.conversationPersistence?.mode !== "finish") await this.#save([this.reply]);
  }

  async saveFinished(): Promise<void> {
    if (!this.#place || !this.changed) return;
    const { memory, ref } = this.#place;
    await this.#save([this.reply]);
    this.#finished = true;
    await memory.recall?.index(ref, [...this.#plan.added, this.reply]);
    if (this.#plan.first && memory.titles)
      await nameConversation(this.#turn, memory, ref.id, this.#plan.added.map(textOf).join("\n"));
    memory.retention?.sweepSoon(this.#turn.context.logger);
  }

  /** Takes back the input of a turn that was refused before it did anything, and that the caller is told to try again. */
  async forgetInput(): Promise<void> {
    const { added, repeated } = this.#plan;
    if (!this.#place || this.changed || repeated || added.length === 0 || this.#turn.options.journal) return;
    const { memory, ref } = this.#place;
    await this.#turn.gate;
    await memory.deleteMessages(
      added.map(({ id }) => id),
      ref.userId,
      ref.id,
    );
  }

  /** Keeps the finished steps of a turn that was aborted or failed. It never hides the error that ended the turn. */
  async saveInterrupted(aborted: boolean): Promise<void> {
    const { gate, setup, context, options } = this.#turn;
    // Input that parallel guardrails have not passed must not be stored.
    if (gate || this.#finished) return;
    // A durable call has its journal, and another worker may by now have written a later state of this reply.
    if (options.journal) return;
    const marks: ReplyMarks = aborted ? { aborted } : { failed: true };
    if (aborted && this.#addCutOff && !setup.options.conversationPersistence?.discardAborted) {
      this.#addCutOff();
      marks.partial = true;
    }
    const suspects = aborted
      ? []
      : this.#plan.added.filter((message) => message.parts.some((part) => part.type === "file"));
    const written = this.changed && this.reply.parts.length > 0;
    const messages = (written ? [this.reply] : suspects).map((message) => withMarks(message, marks));
    if (messages.length === 0) return;
    await this.#save(messages).catch((error) => {
      if (!KeelsonError.is(error, "CONVERSATION_NOT_FOUND"))
        context.logger.error("An interrupted reply could not be stored.", { error });
    });
  }

  async #save(messages: UIMessage[]): Promise<void> {
    await this.#place?.memory.storage.conversations.saveMessages(this.#place.ref, messages, { ifExists: this.#exists });
    this.#exists = true;
  }
}
