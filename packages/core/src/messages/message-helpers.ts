import * as changing from "./change-content.ts";
import * as inspecting from "./inspect-content.ts";
import { MessageContentBuilder } from "./message-content-builder.ts";

/** Every message helper under one name. Each is also a named export. */
export const messageHelpers = { ...inspecting, ...changing, MessageContentBuilder };
