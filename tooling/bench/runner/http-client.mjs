import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

async function unusedPort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Serves the subject from a second process, and gives `work` a function that asks it one question. */
export async function withServer(name, work) {
  const port = await unusedPort();
  const load = (path) => `await import(${JSON.stringify(import.meta.resolve(path))})`;
  const program = `${load("./stay-local.mjs")}; await (${load(`./subjects/${name}.mjs`)}).serve(${port});`;
  const server = spawn(process.execPath, ["--input-type=module", "--eval", program], { stdio: "ignore" });
  const options = {
    method: "POST",
    agent: new Agent({ keepAlive: true }),
    headers: { "content-type": "application/json" },
  };
  const post = async () => {
    const [response] = await once(
      request(`http://127.0.0.1:${port}/agents/bench/text`, options).end('{"input":"Add 1 and 2."}'),
      "response",
    );
    return text(response);
  };
  try {
    for (let waited = 0; waited < 30_000 && !(await post().catch(() => false)); waited += 100) await sleep(100);
    return await work(post);
  } finally {
    server.kill("SIGKILL");
  }
}
