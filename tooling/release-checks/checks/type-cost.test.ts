import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { emptyProject, npmInstall, root, run } from "./workspace.ts";

const times = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

const source = `import { Agent, createTool, createWorkflowChain } from "@keelson/core";
import { z } from "zod";

export const agent = new Agent({ name: "a", model: "provider/model", tools: [
${times(250, (n) => `createTool({ name: "t${n}", description: "", parameters: z.object({ a${n}: z.string(), b: z.enum(["x", "y${n}"]).optional() }), execute: ({ a${n} }) => a${n}.length }),`)}
] });

const chain = createWorkflowChain({ id: "w", input: z.object({ v0: z.number() }) })
${times(40, (n) => `.andThen({ id: "s${n}", execute: ({ data }) => ({ ...data, v${n + 1}: data.v${n} + 1 }) })`)};

const { result } = await chain.run({ v0: 0 });
export const last: number | undefined = result?.v40;
// @ts-expect-error the types have survived, so this field is known to be missing
result?.v41;
`;

// The budget counts the checker's work and not its time, so it means the same on every machine.
it.each(["zod@4", "zod@3.25"])("checks 250 tools and a 40-step chain within its budget, under %s", async (zod) => {
  using project = emptyProject({ "main.ts": source });
  await npmInstall(project.folder, inject("tarballs").core, zod);
  const flags =
    "--noEmit --strict --skipLibCheck --module nodenext --target esnext --singleThreaded --extendedDiagnostics";
  const report = await run(project.folder, join(root, "node_modules/.bin/tsc"), ...flags.split(" "), "main.ts");
  const instantiations = Number(/Instantiations:\s+(\d+)/.exec(report)[1]);
  console.log(`${zod}: ${instantiations} type instantiations.`);
  expect(instantiations).toBeLessThanOrEqual(500_000);
});
