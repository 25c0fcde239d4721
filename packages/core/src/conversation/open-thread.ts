import { takeAnswers } from "../approvals/take-answers.ts";
import { abortable } from "../async/abortable.ts";
import { ANONYMOUS } from "../memory/collections.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import { journaled } from "../turn/journaled.ts";
import type { ScreenedInput } from "../turn/screen-input.ts";
import type { Turn } from "../turn/turn.ts";
import { planStored, planUnstored } from "./plan-thread.ts";
import { readInput } from "./read-input.ts";
import { settleEarlierCalls, withClientResults } from "./settle-calls.ts";
import { Thread } from "./thread.ts";

/** Reads the history, fits the input into it, and stores what is new. */
export async function openThread(turn: Turn, screened: ScreenedInput, tools: ToolBox): Promise<Thread> {
  const input = readInput(screened.input);
  const { conversationId: id, userId = ANONYMOUS } = turn.context;
  // A sub-agent's exchange is its supervisor's tool call, and no part of the user's conversation.
  const memory = turn.options.delegation ? undefined : turn.setup.memory;
  const place = memory && id ? { memory, ref: { id, userId, resourceId: turn.agent.id } } : undefined;
  const plan = await journaled(turn, "thread", async () =>
    place ? planStored(turn, place.memory, place.ref, input) : planUnstored(input),
  );
  const thread = new Thread(turn, plan, turn.settings.readOnly ? undefined : place);
  thread.system = input.system;
  thread.notes = [
    ...(plan.summary ? [`Summary of the earlier conversation:\n${plan.summary}`] : []),
    ...screened.notes,
  ];
  const reply = withClientResults(thread.reply, input.answers, tools);
  thread.changed ||= reply !== thread.reply;
  thread.reply = reply;

  const { settled, withdraw } = settleEarlierCalls(turn, thread, plan.unseen ?? [], input.answers, tools);
  const accept = async () => {
    const answersOnly = input.messages.at(-1)?.role !== "user";
    if (answersOnly) thread.answered = await takeAnswers(turn, thread, input.answers);
    await thread.saveInput(settled);
    await withdraw();
  };
  // A reply that is continued can run a tool before any model call, so it waits for the verdict here.
  if (screened.verdict && reply.parts.length === 0) {
    turn.gate = screened.verdict.then(accept).then(() => {
      turn.gate = undefined;
    });
    turn.gate.catch((error) => turn.context.abortController.abort(error));
  } else {
    if (screened.verdict) await abortable(screened.verdict, turn.signal);
    await accept();
  }
  return thread;
}
