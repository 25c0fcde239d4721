export { freePort } from "./free-port.ts";
export { dropSchema, postgresForTests, startPostgres } from "./postgres.ts";
export { startProxy } from "./proxy.ts";
export { deleteKeys, redisForTests, startRedis } from "./redis.ts";
export { canStartRedis, hasRedis } from "./redis-presence.ts";
export type { SharedServer, TestServer } from "./test-server.ts";
export { uniqueName } from "./unique-name.ts";
