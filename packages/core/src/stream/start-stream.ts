import type { OutputInterface } from "ai";
import type { Agent } from "../agent/agent.ts";
import type { AgentResult } from "../agent/agent-result.ts";
import type { AgentInput, AgentOperation, CallOptions, PromptOptions } from "../agent/call-options.ts";
import type { OperationContext } from "../agent/operation-context.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import { runTurn } from "../turn/run-turn.ts";
import { PartLog } from "./part-log.ts";

/** A turn under way. */
export interface StreamSource {
  log: PartLog;
  result: Promise<AgentResult>;
  context: OperationContext;
  messageId: string;
  tools: ToolBox;
  output?: OutputInterface;
  /** The result, once there is one. */
  finished(): AgentResult | undefined;
}

/** Resolves once the input has been accepted. A failure before that rejects here, and a later one goes to the readers. */
export function startStream(
  agent: Agent,
  operation: AgentOperation,
  input: AgentInput | PromptOptions,
  options?: CallOptions,
): Promise<StreamSource> {
  const log = new PartLog();
  let outcome: AgentResult | undefined;
  const finished = () => outcome;
  return new Promise((resolve, reject) => {
    const result = runTurn(agent, operation, input, options, {
      emit: (part) => log.add(part),
      started: (turn, thread, tools) =>
        resolve({
          log,
          result,
          finished,
          tools,
          context: turn.context,
          messageId: thread.reply.id,
          output: turn.options.output,
        }),
    });
    result
      .then((value) => {
        outcome = value;
      }, reject)
      .finally(() => log.end());
  });
}
