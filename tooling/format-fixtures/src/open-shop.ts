import { OpenAIAgentExecutor } from "@keelson/a2a-openai";
import { A2AServer } from "@keelson/a2a-server";
import { createMemory } from "@keelson/compose";
import { Agent, createLogger, createTool, createWorkflowChain, Keelson, Memory } from "@keelson/core";
import { createObservability } from "@keelson/observability";
import { DocumentIndex } from "@keelson/rag/retrieval";
import { createFetchHandler } from "@keelson/server-core";
import { scriptedEmbeddingModel, scriptedModel } from "@keelson/testing";
import * as openai from "@openai/agents";
import { assistantMessage, functionCall, modelResponder, ScriptedModel } from "@openai/agents/testing";
import { z } from "zod";

openai.setTracingDisabled(true);

/** One of each kind of value that the codec keeps. */
export const AWKWARD = {
  at: new Date(0),
  big: 2n ** 70n,
  map: new Map([["a", new Set([1])]]),
  bytes: new Uint8Array([0, 255]),
  file: Buffer.from("hi"),
  nothing: undefined,
  text: "nul \0, half \ud83d, Ærø",
};

function workflowsOf(did, writing) {
  const step = (id, more = () => ({})) => ({
    id,
    execute: async (context) => did(id, { ...context.data, ...(await more(context)) }),
  });
  const ask = ({ resumeData, suspend }) => resumeData ?? suspend("Needs a manager", AWKWARD);
  return {
    order: createWorkflowChain({ id: "order" })
      .andThen(step("reserve"))
      .andThen(step("approve", ask))
      .andThen(step("ship")),
    crash: createWorkflowChain({ id: "crash", leaseMs: 1000 })
      .andThen(step("charge"))
      .andThen(step("mail", () => writing && new Promise(() => {}))),
    nap: createWorkflowChain({ id: "nap" }).andSleepUntil({ id: "sleep", date: new Date("2101-01-01") }),
  };
}

function openAIExecutor(memory, did) {
  const tools = [
    openai.tool({
      name: "wire",
      description: "Pays.",
      parameters: z.object({}),
      needsApproval: true,
      execute: () => did("wire", "Sent."),
    }),
  ];
  const answer = ({ request }) =>
    request.input.at(-1).type === "function_call_result"
      ? [assistantMessage("Wired.")]
      : [functionCall("wire", {}, { callId: "wire-1" })];
  const agent = new openai.Agent({ name: "Teller", tools, model: new ScriptedModel([modelResponder(answer)]) });
  return new OpenAIAgentExecutor(agent, undefined, {}, { memory });
}

/** The app that writes a fixture, and that later opens it. While `writing`, some of its work never ends. */
export async function openShop({ storage, vector }, { writing = false } = {}) {
  const done = [];
  const did = (what, result) => done.push(what) && result;
  const embedding = vector && scriptedEmbeddingModel({ dimensions: 16 });
  const memory = new Memory({ storage, vector, embedding, workingMemory: { enabled: true } });
  const model = scriptedModel(({ userText, toolResults }) => {
    if (toolResults[0]) return `Done: ${toolResults[0].output}`;
    if (userText === "Read my notes.") return { toolCalls: [{ name: "get_working_memory" }] };
    if (userText === "Think for ever.") return { hang: true };
    return userText.startsWith("Refund")
      ? { toolCalls: [{ name: "refund", input: { amount: 250 } }] }
      : `Heard: ${userText}`;
  });
  const parameters = z.object({ amount: z.number() });
  const refund = createTool({
    name: "refund",
    description: "Refunds.",
    parameters,
    needsApproval: true,
    execute: ({ amount }) => did("refund", amount),
  });
  const clerk = new Agent({ name: "clerk", instructions: "Help.", model, tools: [refund] });
  const summarization = {
    triggerTokens: 100,
    keepMessages: 2,
    model: scriptedModel(writing ? "They own a Folkboat." : []),
  };
  const scribe = new Agent({ name: "scribe", instructions: "Listen.", model, summarization });
  const workflows = workflowsOf(did, writing);
  const observability = createObservability({ otlp: false });
  const a2a = new A2AServer({
    executors: { teller: openAIExecutor(memory, did) },
    // Only a webhook on this machine is allowed, and the test calls none.
    outbound: { allowPrivate: ["127.0.0.1"] },
  });
  const logger = createLogger({ level: "silent" });
  const app = new Keelson({
    agents: { clerk, scribe },
    workflows,
    memory,
    observability,
    a2aServers: { a2a },
    logger,
    handleSignals: false,
  });
  await app.ready;

  const handler = createFetchHandler(app);
  const request = (path, body, headers = {}) =>
    handler(
      new Request(`http://localhost${path}`, {
        method: body ? "POST" : "GET",
        body: JSON.stringify(body),
        headers: { "content-type": "application/json", ...headers },
      }),
    );
  const rpc = async (agentId, method, params) => {
    const { result, error } = await (
      await request(`/a2a/${agentId}`, { jsonrpc: "2.0", id: 1, method, params }, { "a2a-version": "1.0" })
    ).json();
    if (error) throw new Error(error.message);
    return result;
  };
  const send = async (agentId, text, message = {}, configuration = {}) =>
    (
      await rpc(agentId, "SendMessage", {
        message: { messageId: crypto.randomUUID(), role: "ROLE_USER", parts: [{ text }], ...message },
        configuration,
      })
    ).task;

  const profiles = new Memory({ storage, workingMemory: { enabled: true, scope: "user" } });
  const shared = createMemory({ type: "key-value", config: { storage } });
  const index = new DocumentIndex({ storage, vector, embedding });
  return { app, done, memory, profiles, shared, index, model, clerk, scribe, observability, rpc, send, ...workflows };
}
