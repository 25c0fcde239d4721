// Each job checks every answer, and resolves to milliseconds per unit, or to nothing if the subject cannot do it.
import { equal, ok } from "node:assert/strict";
import { withServer } from "./http-client.mjs";
import { WORD } from "./model.mjs";
import { sampleProse } from "./sample-prose.mjs";

const WARM_UP_MS = 1000;
const TIMED_MS = 2000;
const TURNS_PER_CONVERSATION = 20;
const DATABASE = "file:bench.db";

async function msPerUnit(unit, clients = 1) {
  let done = 0;
  let result;
  for (const period of [WARM_UP_MS, TIMED_MS]) {
    const before = done;
    const began = performance.now();
    const client = async () => {
      while (performance.now() < began + period) await unit(done++);
    };
    await Promise.all(Array.from({ length: clients }, client));
    result = (performance.now() - began) / (done - before);
  }
  return result;
}

async function turns(open, url) {
  const ask = await open?.(url);
  return (
    ask && msPerUnit(async (count) => equal(await ask(`chat-${Math.floor(count / TURNS_PER_CONVERSATION)}`), WORD))
  );
}

async function workflow(subject, steps) {
  const run = await subject.workflow?.(steps, DATABASE);
  return run && msPerUnit(async () => equal(await run(), steps));
}

const lettersIn = (text) => text.replace(/\P{L}/gu, "").length;

export const jobs = {
  async "cold-start"(subject) {
    if (!subject.turn) return undefined;
    equal(await (await subject.turn())("chat"), WORD);
    return performance.now();
  },
  turn: (subject) => turns(subject.turn),
  "turn-libsql": (subject) => turns(subject.turn, DATABASE),
  traced: (subject) => turns(subject.traced),
  "traced-libsql": (subject) => turns(subject.traced, DATABASE),
  async stream(subject) {
    const open = await subject.stream(2000);
    return msPerUnit(async () => {
      let length = 0;
      for await (const piece of await open()) length += (piece.delta ?? piece).length ?? 0;
      equal(length, 2000 * WORD.length);
    });
  },
  "workflow-20": (subject) => workflow(subject, 20),
  "workflow-200": (subject) => workflow(subject, 200),
  http: (subject, name) =>
    subject.serve &&
    withServer(name, (post) => msPerUnit(async () => equal(JSON.parse(await post()).data.text, WORD), 32)),
  async chunk(subject) {
    const chunk = await subject.chunk?.();
    // A new text each time, so that no cache of whole texts can help.
    const unit = async (seed) => {
      const text = sampleProse(100_000, seed);
      ok(
        lettersIn(
          chunk(text)
            .map(({ content }) => content)
            .join(""),
        ) >= lettersIn(text),
        "Text was lost.",
      );
    };
    return chunk && msPerUnit(unit);
  },
};
