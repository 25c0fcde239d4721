import { join } from "node:path";
import { DatasetStore, RunHistory } from "@keelson/evals";
import { DocumentIndex } from "@keelson/rag/retrieval";
import { canStartRedis } from "@keelson/test-servers";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databases } from "./databases.ts";
import { AWKWARD, openShop } from "./open-shop.ts";

const boats = { userId: "ada", conversationId: "boats" };
const textOf = ({ parts }) => parts.map((part) => part.text ?? "").join("");

for (const name of Object.keys(databases)) {
  describe.skipIf(name === "redis" && !canStartRedis)(`format 1 on ${name}`, () => {
    let database = null;
    let shop = null;
    beforeAll(async () => {
      database = await databases[name](join(import.meta.dirname, "../format-1"));
      shop = await openShop(database);
    });
    afterAll(async () => {
      await shop?.app.shutdown();
      await database?.dispose();
    });
    const lastPrompt = () => JSON.stringify(shop.model.calls.at(-1).prompt);
    const taskIn = async (agentId, contextId) =>
      (await shop.rpc(agentId, "ListTasks", { contextId, includeArtifacts: true })).tasks[0];

    it("continues a conversation, with its working memory", async () => {
      await shop.clerk.generateText("And now?", boats);
      expect(lastPrompt()).toContain("Moored in Oslo.");
      expect((await shop.memory.getMessages("ada", "boats")).map(textOf)).toEqual([
        "I sail a Folkboat.",
        "Heard: I sail a Folkboat.",
        "And now?",
        "Heard: And now?",
      ]);
      expect(await shop.profiles.getWorkingMemory({ userId: "ada" })).toBe("Prefers Norwegian.");
      expect(JSON.stringify(await shop.shared.recall({ key: "berth" }, { userId: "ada" }))).toContain("B12");
    });

    it("uses a stored summary", async () => {
      await shop.scribe.generateText("More.", { userId: "ada", conversationId: "long" });
      expect([lastPrompt().includes("They own a Folkboat."), lastPrompt().includes("The boat is old.")]).toEqual([
        true,
        false,
      ]);
    });

    it("answers an approval", async () => {
      const chat = { userId: "ada", conversationId: "refund" };
      const [{ approvalId }] = (await shop.clerk.listApprovals(chat)).approvals;
      const answer = [{ role: "tool", content: [{ type: "tool-approval-response", approvalId, approved: true }] }];
      expect((await shop.clerk.generateText(answer, chat)).text).toBe("Done: 250");
    });

    it("resumes a suspended run with its values whole, and repeats no step", async () => {
      const { runs } = await shop.order.listRuns({ metadata: { team: "sales" }, userId: "ada" });
      expect(runs.map(({ executionId }) => executionId)).toEqual(["waiting"]);
      expect((await shop.order.getRun("waiting")).suspensions[0].suspendData).toEqual(AWKWARD);
      expect((await shop.order.resume("waiting", { approved: true })).result).toStrictEqual({
        ...AWKWARD,
        approved: true,
      });
      expect(shop.done.filter((step) => ["reserve", "approve", "ship"].includes(step))).toEqual(["approve", "ship"]);
    });

    it("takes over a run whose process died", async () => {
      await expect.poll(async () => (await shop.crash.getRun("crashed")).status).toBe("completed");
      expect(shop.done.filter((step) => ["charge", "mail"].includes(step))).toEqual(["mail"]);
    });

    it("keeps finished and sleeping runs, and schedules", async () => {
      expect(await shop.order.getRun("shipped")).toMatchObject({ status: "completed", result: { approved: true } });
      expect((await shop.nap.getRun("asleep")).status).toBe("sleeping");
      expect(await shop.order.listSchedules()).toMatchObject([{ id: "yearly", nextRunAt: new Date("2100-06-01") }]);
    });

    it("reads a finished A2A task with its webhook, and fails one whose process died", async () => {
      const { id: taskId, artifacts } = await taskIn("clerk", "a2a-done");
      expect(textOf(artifacts[0])).toBe("Heard: Hello.");
      expect((await shop.rpc("clerk", "ListTaskPushNotificationConfigs", { taskId })).configs).toMatchObject([
        { id: "hook" },
      ]);
      await expect.poll(async () => (await taskIn("clerk", "a2a-crashed")).status.state).toBe("TASK_STATE_FAILED");
    });

    it.each([
      ["clerk", "a2a-waiting", "Done: 250"],
      ["teller", "a2a-openai", "Wired."],
    ])("continues a task of %s that waits for an answer", async (agentId, contextId, answer) => {
      const { status } = await shop.send(agentId, "yes", { taskId: (await taskIn(agentId, contextId)).id });
      expect([status.state, textOf(status.message)]).toEqual(["TASK_STATE_COMPLETED", answer]);
    });

    it("reads feedback, and takes a rating through a link that was given out", async () => {
      const [, { metadata }] = await shop.memory.getMessages("ada", "boats");
      expect(await shop.app.feedback.keys.list()).toMatchObject([{ key: "stars" }]);
      await shop.app.feedback.ingest(metadata.feedback.tokenId, { score: 5 });
      expect((await shop.app.feedback.list({ userId: "ada" })).feedback).toMatchObject([{ score: 5, comment: "Good" }]);
    });

    it("reads datasets and experiments", async () => {
      const history = new RunHistory(database.storage);
      const [{ runId }] = (await history.list({ experimentId: "sums" })).runs;
      expect(await Array.fromAsync(history.items(runId))).toMatchObject([
        { itemId: "one", scores: { exactMatch: { score: 1 } } },
      ]);
      expect(await Array.fromAsync(new DatasetStore(database.storage).items("sums"))).toEqual([
        { id: "one", input: "1+1", expected: "2" },
      ]);
    });

    it("reads traces and logs", async () => {
      const since = new Date("2100-01-01");
      const [{ traceId }] = (await shop.observability.listTraces({ conversationId: "notes", since })).traces;
      const calls = (await shop.observability.getTrace(traceId)).spans.filter((span) => span.name.startsWith("chat"));
      expect(calls.map(({ attributes }) => JSON.parse(attributes["gen_ai.input.messages"]).length)).toEqual([1, 3]);
      expect((await shop.observability.listLogs({ level: "warn", since })).logs).toMatchObject([
        { message: "Stock is low." },
      ]);
    });

    it("searches an index, and knows of a document that was cut short", async () => {
      const mode = database.vector ? "vector" : "keyword";
      expect(await shop.index.search("keelson", { mode })).toMatchObject([{ docId: "manual" }]);
      expect(await new DocumentIndex({ name: "half", storage: database.storage }).ids()).toEqual(["cut-short"]);
    });

    it.skipIf(name === "redis")("recalls a message by its vector", async () => {
      const [best] = await shop.memory.searchSimilar("I sail a Folkboat.", { filter: boats, limit: 1 });
      expect(best.content).toBe("I sail a Folkboat.");
    });
  });
}
