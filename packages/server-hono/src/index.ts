export { type HonoServerConfig, honoServer } from "./hono-server.ts";
export type { KeelsonEnv } from "./mount-hono.ts";
