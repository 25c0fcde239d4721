export { ConsumerGroupConfig, type ConsumerGroupOptions, ConsumerGroupStrategy } from "./consumer-group.ts";
export { closeRedisClient, createRedisClient, getRedisClient, type RedisClientOptions } from "./create-redis-client.ts";
export type { DequeueOptions, EventQueue } from "./event-queue.ts";
export { type QueueManager, RedisPubSubQueueManager, RedisStreamsQueueManager } from "./queue-sets.ts";
export { type Context, type ContextLookupResult, RedisContextStore } from "./redis-context-store.ts";
export { type PubSubQueueOptions, RedisPubSubEventQueue } from "./redis-pub-sub-event-queue.ts";
export {
  type PushNotificationConfig,
  RedisPushNotificationConfigStore,
} from "./redis-push-notification-config-store.ts";
export { RedisStreamsEventQueue, type StreamsQueueOptions } from "./redis-streams-event-queue.ts";
export { RedisJSONTaskStore, RedisTaskStore, type TaskLoadResult } from "./redis-task-store.ts";
