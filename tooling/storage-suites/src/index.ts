export { differentialSuite } from "./differential-suite.ts";
export { longConversation } from "./long-conversation.ts";
export { outageSuite } from "./outage-suite.ts";
export { processSuite, startWorker } from "./process-suite.ts";
export { workflowCrashSuite } from "./workflows/crash-suite.ts";
