import type { StoredRecord } from "@keelson/core";
import { updateRecord } from "@keelson/core/adapter";
import { isActive } from "../protocol/wire.ts";
import type { Desk } from "../tasks/desk.ts";
import { TaskLog } from "../tasks/task-log.ts";
import { expiryOf } from "../tasks/task-record.ts";
import { Outbox } from "./outbox.ts";
import { postNotification } from "./post-notification.ts";
import { IDLE, WEBHOOKS, type Webhook, webhooksOf } from "./webhooks.ts";

const MAX_BACKOFF_MS = 300_000;

type Change = (record: StoredRecord<Webhook>) => (Partial<Webhook> & { rank?: number; expiresAt?: number }) | undefined;

/** Resolves to the webhook as it then stands, or to `undefined` if it has been deleted. */
function change({ storage }: Desk, id: string, how: Change): Promise<Webhook | undefined> {
  return updateRecord<Webhook>(storage.records, WEBHOOKS, id, (known) => {
    const changed = known && how(known);
    if (!changed) return undefined;
    const { rank = known.rank, expiresAt = known.expiresAt, ...fields } = changed;
    return { ...known, rank, expiresAt, value: { ...known.value, ...fields } };
  });
}

async function outboxFor({ background, storage, served }: Desk, id: string, webhook: Webhook): Promise<Outbox> {
  const kept = background.outboxes.take(id);
  if (kept?.after === webhook.sent && kept.version === webhook.version) return kept;
  return new Outbox(await TaskLog.at(storage.events, served.id, webhook), webhook.sent, webhook.version);
}

async function deliver(desk: Desk, id: string): Promise<void> {
  const { options, background, logger } = desk;
  const { timeoutMs, maxAttempts, retryDelayMs } = options.push;
  const sender = crypto.randomUUID();
  const heldUntil = () => Math.ceil(Date.now() + timeoutMs + options.leaseMs / 3);
  const asSender = (how: Change) =>
    change(desk, id, (known) => (known.value.sender === sender ? how(known) : undefined));

  let webhook = await change(desk, id, ({ rank }) => (rank <= Date.now() ? { sender, rank: heldUntil() } : undefined));
  while (webhook?.sender === sender) {
    const { wanted, taskId } = webhook;
    const outbox = await outboxFor(desk, id, webhook);
    for await (const notification of outbox.news()) {
      const signal = AbortSignal.any([background.stopping, AbortSignal.timeout(timeoutMs)]);
      const outcome = await postNotification(desk.guard, webhook.config, notification, signal);
      if (outcome.kind !== "sent" && background.stopping.aborted)
        return void (await asSender(() => ({ sender: undefined, rank: Date.now() })));
      const failures = webhook.failures + 1;
      if (outcome.kind === "failed" && failures < maxAttempts) {
        const wait = Math.max(Math.min(retryDelayMs * 2 ** (failures - 1), MAX_BACKOFF_MS), outcome.retryAfterMs ?? 0);
        return void (await asSender(() => ({ failures, sender: undefined, rank: Math.ceil(Date.now() + wait) })));
      }
      if (outcome.kind !== "sent")
        logger.warn("A push notification was given up.", { taskId, configId: webhook.config.id, why: outcome.why });
      webhook = await asSender(() => ({ sent: notification.seq, failures: 0, rank: heldUntil() }));
      if (webhook?.sender !== sender) return;
    }
    if (outbox.log.exists && isActive(outbox.log.state.status)) background.outboxes.keep(id, outbox);
    // News that came meanwhile has raised `wanted`, and keeps this sender going.
    webhook = await asSender(({ value }) =>
      value.wanted > wanted ? { rank: heldUntil() } : { sender: undefined, rank: IDLE },
    );
  }
}

/** Sends a due webhook's notifications in order, unless another instance does. What must wait is left for a sweep. */
export function startDelivery(desk: Desk, id: string): void {
  desk.background.deliver(id, () => deliver(desk, id));
}

/** Marks the task's webhooks as having news, which is what makes a notification survive this process. */
export async function wakeWebhooks(desk: Desk, log: TaskLog): Promise<void> {
  if (!desk.options.pushNotifications) return;
  const { seq } = log;
  const expiresAt = expiryOf(desk, log.state.status);
  for (const { id, value } of await webhooksOf(desk.storage.records, log)) {
    if (value.wanted >= seq) continue;
    await change(desk, id, ({ value, rank }) =>
      value.wanted < seq ? { wanted: seq, expiresAt, rank: rank === IDLE ? Date.now() : rank } : undefined,
    );
    startDelivery(desk, id);
  }
}
