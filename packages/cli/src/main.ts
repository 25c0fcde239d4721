import { KeelsonError } from "@keelson/core";
import { toError } from "@keelson/core/adapter";
import { EXIT } from "./command.ts";
import { datasetList } from "./commands/dataset-list.ts";
import { datasetPull } from "./commands/dataset-pull.ts";
import { datasetPush } from "./commands/dataset-push.ts";
import { evalCompare } from "./commands/eval-compare.ts";
import { evalList } from "./commands/eval-list.ts";
import { evalRun } from "./commands/eval-run.ts";
import { init } from "./commands/init.ts";
import { dispatch } from "./dispatch.ts";
import { plain } from "./output/plain.ts";

const commands = [init, evalRun, evalCompare, evalList, datasetPush, datasetPull, datasetList];

function report(thrown: unknown): number {
  const error = toError(thrown);
  // Keelson's own messages say what to do. Any other failure is in the project's code, where the stack helps.
  const lines = KeelsonError.is(error) ? [error.message] : (error.stack ?? error.message).split("\n");
  for (const line of lines) console.error(`keelson: ${plain(line)}`);
  return EXIT.error;
}

// A reader such as `head` may leave early, which must not change the exit code.
process.stdout.on("error", () => {});
// Node would exit with 1, which means a failed gate.
process.on("uncaughtException", (error) => process.exit(report(error)));
const code = await dispatch(commands, process.argv.slice(2)).catch(report);
// The project's modules may keep connections open, so the process is ended once its output is through.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
process.exit(code);
