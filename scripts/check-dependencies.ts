import { join } from "node:path";
import { findViolations } from "./find-violations.ts";

const violations = findViolations(join(import.meta.dirname, "../packages"));
console.log(violations.join("\n") || "All dependencies point inward.");
process.exitCode = violations.length > 0 ? 1 : 0;
