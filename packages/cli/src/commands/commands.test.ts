import { describe, expect, it } from "vitest";
import { CONFIG, experimentOf, project } from "../cli.fixture.ts";

const RUN = "eval run --experiment smoke.ts";

describe("keelson eval", () => {
  it("loads TypeScript and .env, writes reports, and gates by its exit code", async () => {
    const { keelson, read } = project({
      ".env": Buffer.from("\ufeffCASE=lower\r\n", "utf16le"),
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      "case.ts": 'export enum Case { Lower = "lower" }',
      "reply.ts":
        'import { Case } from "@/case";\nexport const reply = (text: string) => (process.env.CASE === Case.Lower ? text.toLowerCase() : text);',
      "smoke.ts": experimentOf(
        `dataset: { items: [{ id: "a", input: "Hi", expected: "hi" }, { id: "b", input: "ok", expected: "ok" }] },
        runner: ({ item }) => reply(item.input), passCriteria: { type: "passRate", min: 1 }`,
        'import { reply } from "./reply.js";\nsetInterval(() => {}, 1000);',
      ),
    });
    const good = await keelson(`${RUN} --concurrency 2 --json out/good.json --markdown -`);
    expect(good).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^## Experiment.*PASSED\n$/s),
      stderr: expect.stringContaining("] 2/2"),
    });
    const bad = await keelson(`${RUN} --json bad.json --junit bad.xml --baseline out/good.json`, { CASE: "kept" });
    expect(bad).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/failed +a +hi +Hi.*regressed: 1.*FAIL +passRate >= 1 +0\.500/s),
    });
    expect(read("bad.xml")).toContain('tests="2" failures="1"');

    const worse = await keelson("eval compare out/good.json bad.json --json -");
    expect([worse.code, JSON.parse(worse.stdout).regressed[0].itemId]).toEqual([1, "a"]);
    expect((await keelson("eval compare out/good.json bad.json --max-drop 0.5")).code).toBe(0);
  });

  it("pushes a saved CSV, pulls it, and runs it by name", async () => {
    const { keelson, read } = project({
      "keelson.config.ts": CONFIG,
      "qa.csv": Buffer.from("Fragen\r\nID;Frage;Expected\r\n007;Tür;Tür\r\n", "latin1"),
      "smoke.ts": experimentOf('dataset: { name: "qa" }, runner: ({ item }) => item.input'),
    });
    const pushed = await keelson("eval dataset push --file qa.csv --encoding windows-1252 --column input=Frage");
    await keelson("eval dataset pull --name qa --output qa.json");
    expect(JSON.parse(read("qa.json")).items).toEqual([{ id: "007", input: "Tür", expected: "Tür" }]);
    expect(await keelson("eval dataset push --file qa.json")).toEqual(pushed);
    expect((await keelson("eval dataset list qa")).stdout.trim().split("\n")).toHaveLength(2);
    expect((await keelson(`${RUN} --dry-run`)).code).toBe(0);
    expect((await keelson("eval list")).stdout).toBe("There are no runs.\n");
  });

  it("resumes after Ctrl-C and after kill -9, and repeats only the item that was cut off", async () => {
    const { keelson, start, read } = project({
      "keelson.config.ts": CONFIG,
      "smoke.ts": experimentOf(
        `dataset: { items: [..."abcde"].map((input) => ({ input, expected: input })) },
        async runner({ item }) {
          appendFileSync("ran.txt", item.input);
          if (item.input === process.env.HANG) await new Promise(() => setInterval(() => console.error("hanging"), 5));
          return item.input;
        }`,
        'import { appendFileSync } from "node:fs";',
      ),
    });
    const cutOff = async (flags, HANG, signal) => {
      const { child, output, done } = start(RUN + flags, { HANG });
      await expect.poll(() => output.stderr).toContain("hanging");
      child.kill(signal);
      return done;
    };
    const first = await cutOff(" --json partial.json", "b", "SIGINT");
    const { runId, items } = JSON.parse(read("partial.json"));
    expect([first.code, items.length, first.stdout.includes(`--resume ${runId}`)]).toEqual([130, 1, true]);
    await cutOff(` --resume ${runId}`, "d", "SIGKILL");
    expect(await keelson(`${RUN} --resume latest`)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("5 of 5 done. Passed: 5"),
    });
    expect(read("ran.txt")).toBe("abbcdde");
    expect(await keelson(`eval compare ${runId} partial.json`)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("stopped before its end"),
    });
  });

  it.each([
    ["eval run", "--experiment is required"],
    [`${RUN} --concurrency many`, "--concurrency must be a whole number"],
    ["eval run --experiment gone.ts", "There is no file"],
    [`${RUN} --junit .`, "cannot be written"],
    [`${RUN} --dataset bad.jsonl`, "bad.jsonl, line 2"],
    ["eval dataset pull --name qa", "keelson.config.ts"],
    ["eval compare other.json other.json", "not a whole report"],
  ])("answers `%s` with one line and exit code 2", async (line, cause) => {
    const { keelson } = project({
      "smoke.ts": experimentOf("dataset: { items: [] }, runner: () => 1"),
      "bad.jsonl": '{"input":1}\n{}',
      "other.json": "{}",
    });
    const { code, stderr } = await keelson(line);
    expect([code, stderr.trim().split("\n")]).toEqual([2, [expect.stringContaining(cause)]]);
  });
});
