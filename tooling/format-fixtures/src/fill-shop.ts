import { setTimeout as sleep } from "node:timers/promises";
import { createExperiment, DatasetStore, runExperiment } from "@keelson/evals";
import { DocumentIndex } from "@keelson/rag/retrieval";
import { exactMatch } from "@keelson/scorers";
import { AWKWARD } from "./open-shop.ts";

/** Runs `work` with the clock, still ticking, in the year 2100. */
async function inTheFuture(work) {
  const RealDate = Date;
  const shift = Date.UTC(2100, 0) - Date.now();
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [RealDate.now() + shift]),
    get: (target, name) => (name === "now" ? () => RealDate.now() + shift : Reflect.get(target, name)),
  });
  await work();
  globalThis.Date = RealDate;
}

async function converse({ clerk, scribe, memory, profiles, shared, app }) {
  const boats = { userId: "ada", conversationId: "boats" };
  const feedback = { key: "stars", feedbackConfig: { type: "continuous", min: 1, max: 5 } };
  const answer = await clerk.generateText("I sail a Folkboat.", { ...boats, feedback });
  await app.feedback.ingest(answer.feedback.tokenId, { score: 4, comment: "Good" });
  await memory.updateWorkingMemory({ ...boats, content: "Moored in Oslo." });
  await profiles.updateWorkingMemory({ userId: "ada", content: "Prefers Norwegian." });
  await shared.remember({ key: "berth", value: "B12" }, { userId: "ada" });
  await clerk.generateText("Read my notes.", { userId: "ada", conversationId: "notes" });
  await clerk.generateText("Refund my 250.", { userId: "ada", conversationId: "refund" });
  for (const text of ["The boat is old. ".repeat(30), "Yes.", "Indeed."])
    await scribe.generateText(text, { userId: "ada", conversationId: "long" });
}

async function work({ order, nap, send, rpc }) {
  await order.run(AWKWARD, { executionId: "waiting", userId: "ada", metadata: { team: "sales" } });
  await order.run({}, { executionId: "shipped" });
  await order.resume("shipped", { approved: true });
  await order.schedule({ id: "yearly", cron: "0 0 1 6 *", input: {} });
  await nap.startAsync({}, { executionId: "asleep" });
  while ((await nap.getRun("asleep")).status !== "sleeping") await sleep(20);

  const { id: taskId } = await send("clerk", "Hello.", { contextId: "a2a-done" });
  await rpc("clerk", "CreateTaskPushNotificationConfig", { taskId, id: "hook", url: "http://127.0.0.1/hook" });
  await send("clerk", "Refund it.", { contextId: "a2a-waiting" });
  await send("teller", "Pay.", { contextId: "a2a-openai" });
}

async function study({ index, memory: { storage } }) {
  await index.upsert({ id: "manual", content: "# Keels\n\nA keelson lies above the keel." });
  const failing = new DocumentIndex({
    name: "half",
    storage,
    embedding: { embed: () => Promise.reject(new Error("No embedder.")) },
  });
  await failing.upsert({ id: "cut-short", content: "Never indexed." }).catch(() => {});
  await new DatasetStore(storage).push("sums", [{ id: "one", input: "1+1", expected: "2" }]);
  await runExperiment(
    createExperiment({ id: "sums", dataset: { name: "sums" }, runner: () => "2", scorers: [exactMatch], storage }),
  );
}

/** Writes every kind of record. It returns with a run and a task still at work, as a killed process leaves them. */
export async function fillShop(shop) {
  await inTheFuture(async () => {
    for (const fill of [converse, work, study]) await fill(shop);
    shop.app.logger.warn("Stock is low.");
    await shop.observability.flush();
    await sleep(500);
  });
  await shop.crash.startAsync({}, { executionId: "crashed" });
  await shop.send("clerk", "Think for ever.", { contextId: "a2a-crashed" }, { returnImmediately: true });
  await sleep(500);
}
