import { describe } from "vitest";
import { agentSuite } from "./agent-suite.ts";
import { authSuite } from "./auth-suite.ts";
import { customAppSuite } from "./custom-app-suite.ts";
import { limitSuite } from "./limit-suite.ts";
import { listenSuite } from "./listen-suite.ts";
import { memorySuite } from "./memory-suite.ts";
import { openApiSuite } from "./openapi-suite.ts";
import { processSuite } from "./process-suite.ts";
import { protocolSuite } from "./protocol-suite.ts";
import { resumeSuite } from "./resume-suite.ts";
import { routeWalkSuite } from "./route-walk-suite.ts";
import { socketSuite } from "./socket-suite.ts";
import { streamSuite } from "./stream-suite.ts";
import { toolSuite } from "./tool-suite.ts";
import { traceSuite } from "./trace-suite.ts";
import { workflowSuite } from "./workflow-suite.ts";

/** `server` is the factory, such as `honoServer`. `framework` names its module, and says things in its app's own way. */
export function describeServer(server, framework) {
  describe("agent routes", () => agentSuite(server));
  describe("memory routes", () => memorySuite(server));
  describe("tool and approval routes", () => toolSuite(server));
  describe("workflow routes", () => workflowSuite(server));
  describe("auth", () => authSuite(server));
  describe("the whole route table", () => routeWalkSuite(server));
  describe("configureApp and CORS", () => customAppSuite(server, framework));
  describe("limits", () => limitSuite(server, framework));
  describe("streams", () => streamSuite(server));
  describe("resumable chat", () => resumeSuite(server));
  describe("WebSockets", () => socketSuite(server));
  describe("OpenAPI", () => openApiSuite(server));
  describe("A2A and MCP", () => protocolSuite(server));
  describe("listening and stopping", () => listenSuite(server));
  describe("real processes", () => processSuite(server, framework));
  describe("tracing and secrets", () => traceSuite(server));
}
