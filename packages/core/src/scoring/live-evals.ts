import { context } from "@opentelemetry/api";
import type { Thread } from "../conversation/thread.ts";
import { turnRefOf } from "../feedback/rated-turn.ts";
import { withinTime } from "../storage/kit/within-time.ts";
import type { Turn } from "../turn/turn.ts";
import { checkLiveEvalOptions, type LiveEvalOptions } from "./live-eval-options.ts";
import { livePayloadOf } from "./live-payload.ts";
import { isSampled } from "./sampling.ts";
import { scoreTurn } from "./score-turn.ts";
import { WorkQueue } from "./work-queue.ts";

const WARNING_INTERVAL_MS = 10_000;

/** Scores one agent's finished turns in the background. */
export class LiveEvals {
  readonly #options: LiveEvalOptions;
  readonly #queue: WorkQueue;
  #dropped = 0;
  #warnedAt = Number.NEGATIVE_INFINITY;

  constructor(options: LiveEvalOptions) {
    checkLiveEvalOptions(options);
    this.#options = options;
    this.#queue = new WorkQueue(options.concurrency ?? 4, options.maxQueued ?? 1000);
  }

  submit(turn: Turn, thread: Thread): void {
    const options = this.#options;
    // One draw for all scorers, so that those with the same rate judge the same turns.
    const draw = Math.random();
    const chosen = Object.entries(options.scorers).filter(([, { sampling, scorer }]) =>
      isSampled(sampling ?? scorer.sampling ?? options.sampling, draw),
    );
    if (chosen.length === 0) return;
    const { logger } = turn.context;
    const job = {
      options,
      chosen,
      logger,
      payload: livePayloadOf(turn, thread),
      ref: turnRefOf(turn, thread),
      store: turn.setup.feedbackStore,
      parent: context.active(),
    };
    if (this.#queue.add((signal) => scoreTurn(job, signal))) return;
    this.#dropped++;
    if (Date.now() - this.#warnedAt < WARNING_INTERVAL_MS) return;
    this.#warnedAt = Date.now();
    logger.warn(
      "The queue of live evals is full, so turns go unscored. Lower eval.sampling or raise eval.concurrency.",
      {
        dropped: this.#dropped,
      },
    );
  }

  flush(): Promise<void> {
    return this.#queue.flush();
  }

  /** Flushes for as long as a shutdown may take. Resolves to how many turns were then given up. */
  async close(): Promise<number> {
    try {
      await withinTime(this.#options.shutdownTimeoutMs ?? 30_000, () => this.flush());
      return 0;
    } catch {
      const left = this.#queue.size;
      this.#queue.abort(new Error("The app shut down."));
      return left;
    }
  }
}
