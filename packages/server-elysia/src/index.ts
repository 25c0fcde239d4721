export { type ElysiaServerConfig, elysiaServer } from "./elysia-server.ts";
export type { KeelsonElysia } from "./mount-elysia.ts";
