import type { StorageAdapter } from "@keelson/core";
import { conversationCases } from "./conversation-cases.ts";
import { eventCases } from "./event-cases.ts";
import { followCases } from "./follow-cases.ts";
import { type ContractOptions, testsOn } from "./harness.ts";
import { keyCases } from "./key-cases.ts";
import { leaseCases } from "./lease-cases.ts";
import { messageCases } from "./message-cases.ts";
import { recordCases } from "./record-cases.ts";
import { recordListingCases } from "./record-listing-cases.ts";
import { runCases } from "./run-cases.ts";
import { valueCases } from "./value-cases.ts";

const groups = {
  conversations: conversationCases,
  messages: messageCases,
  runs: runCases,
  leases: leaseCases,
  events: eventCases,
  "following a log": followCases,
  records: recordCases,
  "listing records": recordListingCases,
  keys: keyCases,
  values: valueCases,
};

/** Declares the tests that every `StorageAdapter` must pass. */
export function storageContract(options: ContractOptions<StorageAdapter>): void {
  for (const [name, cases] of Object.entries(groups)) options.describe(name, () => cases(testsOn(options)));
}
