import { agentRoutes } from "./agent-routes.ts";
import { approvalRoutes } from "./approval-routes.ts";
import { chatRoutes } from "./chat-routes.ts";
import { conversationRoutes } from "./conversation-routes.ts";
import type { TableRoute } from "./define-route.ts";
import { logRoutes } from "./log-routes.ts";
import { messageRoutes } from "./message-routes.ts";
import { toolRoutes } from "./tool-routes.ts";

export const routeGroups = {
  agents: { ...agentRoutes, ...chatRoutes, ...approvalRoutes },
  tools: toolRoutes,
  memory: { ...conversationRoutes, ...messageRoutes },
  logs: logRoutes,
};

export const builtInRoutes: TableRoute[] = Object.values(routeGroups).flatMap((group) => Object.values(group));
