import { z } from "zod/v4";
import * as is from "./param-schemas.ts";
import { count, fields, id, metadata } from "./param-schemas.ts";
import { type ProtocolVersion, STATES } from "./wire.ts";

function current(): Record<string, z.ZodType> {
  const tenant = is.optionalId.optional();
  const part = fields({
    text: z.string().optional(),
    raw: is.base64.optional(),
    url: is.url.optional(),
    data: z.unknown().optional(),
    mediaType: z.string().max(255).optional(),
    filename: z.string().optional(),
    metadata,
  }).refine(...is.oneOf("text", "raw", "url", "data"));
  const authentication = fields({ scheme: is.scheme, credentials: is.credentials }).optional();
  const send = fields({
    tenant,
    metadata,
    message: fields(is.messageOf(z.literal(["ROLE_USER", "ROLE_AGENT", 1, 2]), part)),
    configuration: fields({
      acceptedOutputModes: is.names,
      historyLength: count,
      returnImmediately: z.boolean().optional(),
      taskPushNotificationConfig: fields({ ...is.webhook, authentication }).optional(),
    }).optional(),
  });
  const pageToken = z.string().max(2048).optional();
  return {
    SendMessage: send,
    SendStreamingMessage: send,
    GetTask: fields({ tenant, id, historyLength: count }),
    ListTasks: fields({
      tenant,
      contextId: is.optionalId.optional(),
      status: z.union([z.enum([...STATES, "TASK_STATE_UNSPECIFIED"]), z.int().min(0).max(STATES.length)]).optional(),
      pageSize: count.refine((size = 1) => size >= 1 && size <= 100, "expected 1 to 100"),
      pageToken,
      historyLength: count,
      statusTimestampAfter: z.iso.datetime({ offset: true }).optional(),
      includeArtifacts: z.boolean().optional(),
    }),
    CancelTask: fields({ tenant, id, metadata }),
    SubscribeToTask: fields({ tenant, id }),
    CreateTaskPushNotificationConfig: fields({ tenant, taskId: id, ...is.webhook, authentication }),
    GetTaskPushNotificationConfig: fields({ tenant, taskId: id, id }),
    ListTaskPushNotificationConfigs: fields({ tenant, taskId: id, pageSize: count, pageToken }),
    DeleteTaskPushNotificationConfig: fields({ tenant, taskId: id, id }),
    GetExtendedAgentCard: fields({ tenant }),
  };
}

function legacy(): Record<string, z.ZodType> {
  const file = fields({
    bytes: is.base64.optional(),
    uri: is.url.optional(),
    name: z.string().optional(),
    mimeType: z.string().max(255).optional(),
  }).refine(...is.oneOf("bytes", "uri"));
  const part = fields({
    kind: z.enum(["text", "file", "data"]),
    text: z.string().optional(),
    file: file.optional(),
    data: metadata,
    metadata,
  }).refine((given) => given.kind in given, "expected the field that the part's kind names");
  const pushNotificationConfig = fields({
    ...is.webhook,
    authentication: fields({
      // Protocol 1.0 keeps one scheme, and the SDK prints a warning for more.
      schemes: is.listOf(is.scheme, 10).transform((schemes) => schemes.slice(0, 1)),
      credentials: is.credentials,
    }).optional(),
  });
  const send = fields({
    metadata,
    message: fields({ kind: z.literal("message").optional(), ...is.messageOf(z.enum(["user", "agent"]), part) }),
    configuration: fields({
      acceptedOutputModes: is.names,
      historyLength: count,
      blocking: z.boolean().default(true),
      pushNotificationConfig: pushNotificationConfig.optional(),
    }).optional(),
  });
  return {
    "message/send": send,
    "message/stream": send,
    "tasks/get": fields({ id, historyLength: count }),
    "tasks/cancel": fields({ id, metadata }),
    "tasks/resubscribe": fields({ id }),
    "tasks/pushNotificationConfig/set": fields({ taskId: id, pushNotificationConfig }),
    "tasks/pushNotificationConfig/get": fields({ id, pushNotificationConfigId: is.optionalId.optional() }),
    "tasks/pushNotificationConfig/list": fields({ id }),
    "tasks/pushNotificationConfig/delete": fields({ id, pushNotificationConfigId: id }),
    "agent/getAuthenticatedExtendedCard": fields({}),
  };
}

/** Each version's methods, with the schema of their params. The SDK's codecs coerce bad values and never refuse one. */
export const METHODS: Record<ProtocolVersion, Map<string, z.ZodType>> = {
  "1.0": new Map(Object.entries(current())),
  "0.3": new Map(Object.entries(legacy())),
};
