import type { Thread } from "../conversation/thread.ts";
import type { Turn } from "../turn/turn.ts";
import type { FeedbackHandle, FeedbackMetadata, FeedbackOptions } from "./feedback.ts";
import { asProvided, feedbackOf, markProvided, withFeedback } from "./mark-provided.ts";
import { turnRefOf } from "./rated-turn.ts";
import { checkFeedbackOptions } from "./tokens.ts";

/** A sub-agent's answer is no reply that a user sees, so it asks for no feedback. */
export function wantsFeedback({ options, setup }: Turn): boolean {
  return Boolean(options.feedback ?? setup.options.feedback) && !options.delegation;
}

/** The call's options over the agent's. A call that names another key does not take the agent's config. */
export function feedbackOptionsOf({ options, setup }: Turn): Promise<FeedbackOptions> {
  const own = typeof setup.options.feedback === "object" ? setup.options.feedback : {};
  const call = options.feedback === true ? {} : (options.feedback ?? {});
  if (typeof call !== "object") return checkFeedbackOptions(call);
  const { feedbackConfig } = (call.key ?? own.key) === own.key ? own : call;
  const { expiresIn, expiresAt } = (call.expiresIn ?? call.expiresAt) ? call : own;
  return checkFeedbackOptions({
    key: call.key ?? own.key,
    feedbackConfig: call.feedbackConfig ?? feedbackConfig,
    expiresIn,
    expiresAt,
  });
}

/** Puts a token on a reply that is about to be stored. A reply that is only sent again keeps the one it has. */
export async function attachFeedback(
  turn: Turn,
  thread: Thread,
  options: FeedbackOptions,
): Promise<FeedbackHandle | null> {
  if (thread.changed) {
    const issued = await turn.setup.feedbackStore.issue(turnRefOf(turn, thread), options, turn.options.feedbackBaseUrl);
    thread.reply = withFeedback(thread.reply, issued);
  }
  const metadata = feedbackOf(thread.reply);
  if (!metadata) return null;
  const { userId, conversationId } = turn.context;
  const storage = thread.stored ? turn.setup.store.storage : undefined;
  const messageId = thread.reply.id;
  return toHandle(metadata, async (feedbackId) =>
    storage && conversationId ? markProvided(storage, { userId, conversationId, messageId, feedbackId }) : null,
  );
}

function toHandle(
  metadata: FeedbackMetadata,
  markStored: (feedbackId?: string) => Promise<FeedbackMetadata | null>,
): FeedbackHandle {
  const state = { ...metadata };
  const methods: Omit<FeedbackHandle, keyof FeedbackMetadata> = {
    isProvided: () => Boolean(state.provided || state.providedAt || state.feedbackId),
    async markFeedbackProvided({ feedbackId } = {}) {
      return { ...Object.assign(state, (await markStored(feedbackId)) ?? asProvided(state, feedbackId)) };
    },
  };
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(state, name, { value });
  return state as FeedbackHandle;
}
