import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";

const main = join(import.meta.dirname, "main.ts");

/** An empty folder, and an environment with none of this machine's keys. */
function place(env = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "keelson-quickstart-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return { cwd, env: { PORT: "0", ...env } };
}

const runOnce = async (options) => (await promisify(execFile)(process.execPath, [main, "--once"], options)).stdout;

async function serve(options) {
  const child = spawn(process.execPath, [main], options);
  onTestFinished(() => child.kill("SIGKILL"));
  let output = "";
  child.stdout.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output).toContain("/a2a/assistant");
  return { child, output, origin: /Serving at (\S+)/.exec(output)[1] };
}

it("talks over REST and A2A, says that the model is scripted, and remembers on a second start", async () => {
  const options = place();
  expect(await runOnce(options)).toMatch(
    /Model: scripted.*Memory: empty.*REST.*Asia\/Tokyo.*< It is \w+day.*A2A.*Lisbon\?\s+< It is \w+day/s,
  );
  expect(await runOnce(options)).toMatch(
    /Memory: 4 messages.*< You asked "What time is it in Tokyo\?" and "And in Lisbon\?"/s,
  );
});

it("prints curl lines that work", async () => {
  const { output } = await serve(place());
  const answers = [];
  for (const line of output.match(/curl .*/g))
    answers.push((await promisify(execFile)("sh", ["-c", `${line} --fail --silent --noproxy '*'`])).stdout);
  expect(answers).toEqual(
    [/You asked/, /America\/New_York.*"finish"/s, /"name":"assistant"/, /"completed"/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

it("prints the address of a console that has the exchange's traces", async () => {
  const { output, origin } = await serve(place());
  expect(await (await fetch(/\S+\/console/.exec(output)[0])).text()).toContain("<title>Keelson console</title>");
  const { data } = await (await fetch(`${origin}/observability/traces?entityId=assistant`)).json();
  expect(data.traces).toHaveLength(2);
});

it.each(["text", "stream"])("keeps a turn that /%s has answered through kill -9 straight after", async (route) => {
  const options = place();
  const { child, origin } = await serve(options);
  const body = JSON.stringify({ input: "What time is it in Oslo?", options: { conversationId: "quickstart" } });
  await (
    await fetch(`${origin}/agents/assistant/${route}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    })
  ).text();
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(await runOnce(options)).toMatch(/Memory: 6 messages.*and "What time is it in Oslo\?"/s);
});

it("uses an OpenAI-compatible server when its address is set", async () => {
  const server = createServer(async (request, response) => {
    const { model, stream } = await json(request);
    const content = `Hello from ${model}.`;
    const completion = {
      choices: [{ index: 0, [stream ? "delta" : "message"]: { role: "assistant", content }, finish_reason: "stop" }],
    };
    response.end(stream ? `data: ${JSON.stringify(completion)}\n\n` : JSON.stringify(completion));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const output = await runOnce(
    place({ OPENAI_BASE_URL: `http://127.0.0.1:${server.address().port}/v1`, MODEL: "local" }),
  );
  expect([output.includes("scripted"), output.match(/< Hello from local\./g).length]).toEqual([false, 2]);
});
