import { fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { clientOf, dataOf, eventsOf, readUntil, said, scratchFile, textOf } from "./serve.ts";

const ask = { id: "c", messages: [said("Count")] };

/** `execPath` is the runtime of the servers. Default: this Node. */
export function processSuite(server, { module, execPath }) {
  async function startWorker(...args) {
    const child = fork(new URL("worker.ts", import.meta.url), [module, server.name, ...args], {
      execPath,
      execArgv: ["--expose-gc"],
    });
    const exited = once(child, "exit");
    onTestFinished(() => child.kill("SIGKILL") && exited);
    const [{ port }] = await once(child, "message");
    const tell = async (...command) => child.send(command) && (await once(child, "message"))[0].answer;
    return { child, exited, port, tell, ...clientOf(`http://127.0.0.1:${port}`) };
  }

  it("loses neither a stream nor a workflow to SIGTERM", async () => {
    const file = scratchFile();
    const steps = () => existsSync(`${file}.steps`) && readFileSync(`${file}.steps`, "utf8");
    const first = await startWorker(file);
    const chat = eventsOf(await first.open("POST /agents/bot/chat", ask));
    const executed = first.send("POST /workflows/job/execute", { options: { executionId: "e" } });
    await expect.poll(steps).toBe("one two ");
    await expect.poll(() => first.tell("say", "1")).toBe(1);
    const before = eventsOf(await first.open("GET /workflows/job/executions/e/stream"));
    const heard = await readUntil(before, ({ type, stepId }) => type === "step-start" && stepId === "two");
    first.child.kill("SIGTERM");
    expect(await Array.fromAsync(before)).toMatchObject([{ data: { code: "SHUTTING_DOWN" } }]);
    await first.tell("release");
    expect(await executed).toMatchObject({ status: 202, data: { executionId: "e", status: "running" } });
    await first.tell("say", "2");
    await first.tell("finish");
    expect((await Array.fromAsync(chat)).map(({ data }) => data?.delta ?? "").join("")).toBe("12");
    expect([await first.exited, steps()]).toEqual([[0, null], "one two "]);

    const second = await startWorker(file);
    const rest = await dataOf(
      await second.open("GET /workflows/job/executions/e/stream", undefined, { "last-event-id": heard.at(-1).id }),
    );
    expect([rest[0].sequence, rest.at(-1).result, steps()]).toEqual([heard.length + 1, "three", "one two three "]);
    expect((await second.get("/api/memory/conversations/c/messages")).data.messages.map(textOf)).toEqual([
      "Count",
      "12",
    ]);
  });

  it("tells a chat's follower when the instance that wrote it is killed", async () => {
    const file = scratchFile();
    const [writer, reader] = await Promise.all([startWorker(file), startWorker(file)]);
    await writer.open("POST /agents/bot/chat", ask);
    await expect.poll(() => writer.tell("say", "1")).toBe(1);
    const events = eventsOf(await reader.open("GET /agents/bot/chat/c/stream"));
    await readUntil(events, ({ delta }) => delta === "1");
    writer.child.kill("SIGKILL");
    expect((await Array.fromAsync(events)).flatMap(({ data }) => data?.type ?? [])).toEqual(["error"]);
    expect((await reader.get("/agents/bot/chat/c/stream")).status).toBe(204);
  });

  it("completes 1,000 simultaneous streams, and its heap returns to where it started", async () => {
    const { port, tell } = await startWorker();
    const stream = async (_, index) => {
      const path = `/agents/bot/${index % 2 ? "chat" : "stream"}`;
      const [incoming] = await once(
        request({ host: "127.0.0.1", port, method: "POST", path, agent: false }).end('{"input":"Hi"}'),
        "response",
      );
      return Buffer.concat(await incoming.toArray()).toString();
    };
    const round = async (count) => {
      const texts = Promise.all(Array.from({ length: count }, stream));
      await expect.poll(() => tell("calls"), { timeout: 100_000 }).toBe(count);
      const peak = await tell("heap");
      await tell("say", "plum");
      await tell("finish");
      expect((await texts).filter((text) => /plum.*"type":"finish"/s.test(text))).toHaveLength(count);
      return peak;
    };
    // The first round loads and compiles code, which stays.
    await round(200);
    const start = await tell("heap");
    const held = (await round(1000)) - start;
    // What may remain is optimised code, and the parsers that Node keeps for reuse.
    await expect.poll(async () => ((await tell("heap")) - start) / held).toBeLessThan(0.05);
  });
}
