import { socketRoutes } from "../sockets/socket-routes.ts";
import { agentRoutes } from "./agent-routes.ts";
import { approvalRoutes } from "./approval-routes.ts";
import { chatRoutes } from "./chat-routes.ts";
import { conversationRoutes } from "./conversation-routes.ts";
import type { TableRoute } from "./define-route.ts";
import { logRoutes } from "./log-routes.ts";
import { messageRoutes } from "./message-routes.ts";
import { runRoutes } from "./run-routes.ts";
import { siteRoutes } from "./site-routes.ts";
import { toolRoutes } from "./tool-routes.ts";
import { workflowRoutes } from "./workflow-routes.ts";

export const routeGroups = {
  agents: { ...agentRoutes, ...chatRoutes, ...approvalRoutes },
  workflows: { ...workflowRoutes, ...runRoutes },
  tools: toolRoutes,
  memory: { ...conversationRoutes, ...messageRoutes },
  logs: logRoutes,
  sockets: socketRoutes,
  site: siteRoutes,
};

export const builtInRoutes: TableRoute[] = Object.values(routeGroups).flatMap((group) =>
  Object.entries<TableRoute>(group).map(([name, route]) => ({ ...route, name })),
);
