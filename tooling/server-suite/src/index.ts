export { describeServer } from "./describe-server.ts";
export * from "./serve.ts";
