import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measure } from "./measure.ts";
import { prepare, SUBJECTS } from "./prepare.ts";

const JOBS = [
  "cold-start",
  "turn",
  "turn-libsql",
  "traced",
  "traced-libsql",
  "stream",
  "workflow-20",
  "workflow-200",
  "http",
  "chunk",
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { subjects: { type: "string", default: SUBJECTS.join() }, rounds: { type: "string", default: "3" } },
});

function choose(kind: string, wanted: string[], known: string[]): string[] {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === undefined) return wanted;
  console.error(`There is no ${kind} "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

const jobs = choose("job", positionals.length > 0 ? positionals : JOBS, JOBS);
const subjects = choose("subject", values.subjects.split(","), SUBJECTS);
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error(`--rounds must be a whole number of at least 1, not ${values.rounds}.`);
  process.exit(2);
}
const folders = subjects.map(prepare);

console.log(
  `Milliseconds per unit, median of ${rounds}. ${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}.\n`,
);
console.log(`| Job | ${subjects.join(" | ")} |\n|---|${"---|".repeat(subjects.length)}`);
for (const job of jobs) {
  // Subjects take turns within a round, so that a slow minute of the machine's is shared among them.
  const samples = Array.from({ length: rounds }, () =>
    subjects.map((subject, index) => measure(folders[index] as string, subject, job)),
  );
  const medians = subjects.map(
    (_, index) => samples.map((round) => round[index] ?? 0).sort((a, b) => a - b)[rounds >> 1],
  );
  console.log(`| ${job} | ${medians.map((ms) => (ms ? Number(ms.toPrecision(3)) : "")).join(" | ")} |`);
}
