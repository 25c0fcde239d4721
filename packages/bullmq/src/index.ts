export { BullMQDispatcher } from "./bullmq-dispatcher.ts";
export type { BullMQDispatcherOptions } from "./options.ts";
