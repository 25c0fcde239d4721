import { KeelsonError } from "../errors/keelson-error.ts";
import type { Memory } from "./memory.ts";

export function checkMemory(memory: Memory | false | undefined): void {
  if (memory && !memory.storage)
    throw new KeelsonError("OPTION_INVALID", "memory must be a Memory. Wrap the adapter: new Memory({ storage }).");
}
