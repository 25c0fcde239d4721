export type { ContractOptions, TestDatabase } from "./harness.ts";
export { storageContract } from "./storage-contract.ts";
export { vectorContract } from "./vector-contract.ts";
