import { expect, it } from "vitest";
import { createPrompt } from "./index.ts";

const prompt = createPrompt({
  template: "{{role}}: {{ task }} ({{role}})",
  variables: { role: "Editor", task: "trim" },
});

it("uses defaults, and lets one call override them", () => {
  expect([prompt({ task: "expand" }), prompt()]).toEqual(["Editor: expand (Editor)", "Editor: trim (Editor)"]);
});

it("keeps 0 and false, empties null, and takes the default for undefined", () => {
  expect(prompt({ role: 0, task: false })).toBe("0: false (0)");
  expect(prompt({ role: null, task: undefined })).toBe(": trim ()");
});

it("inserts values as text", () => {
  expect(prompt({ task: "{{role}} $& $1" })).toBe("Editor: {{role}} $& $1 (Editor)");
});

it("empties a placeholder with no value, and leaves other braces alone", () => {
  const template = '{"a":{"b":{{n}}}} {{{n}}} {{}} [{{constructor}}]';
  expect(createPrompt({ template, variables: { n: 1 } })()).toBe('{"a":{"b":1}} {1} {{}} []');
});
