import { describe } from "vitest";
import { agentSuite } from "./agent-suite.ts";

/** `server` is the factory, such as `honoServer`. */
export function describeServer(server) {
  describe("agent routes", () => agentSuite(server));
}
