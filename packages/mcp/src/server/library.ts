import { KeelsonError } from "@keelson/core";
import { type GetPromptResult, type ReadResourceResult, UriTemplate } from "@modelcontextprotocol/server";
import type { MCPRequestContext, MCPServerOptions } from "./server-options.ts";

const LONGEST_URI = 2048;

function toContents(uri: string, mimeType: string | undefined, data: string | Uint8Array): ReadResourceResult {
  return {
    contents: [
      {
        uri,
        mimeType,
        ...(typeof data === "string" ? { text: data } : { blob: Buffer.from(data).toString("base64") }),
      },
    ],
  };
}

function variablesIn(uri: string, template: string): Record<string, string> | undefined {
  const found = new UriTemplate(template).match(uri);
  try {
    return found
      ? Object.fromEntries(Object.entries(found).map(([name, value]) => [name, decodeURIComponent(String(value))]))
      : undefined;
  } catch (cause) {
    throw new KeelsonError("MCP_INPUT_INVALID", "The URI has a bad percent escape.", { cause });
  }
}

/** A server's prompts and resources. */
export class Library {
  readonly #options: MCPServerOptions;

  constructor(options: MCPServerOptions) {
    this.#options = options;
  }

  listPrompts() {
    return { prompts: (this.#options.prompts ?? []).map(({ get: _get, ...prompt }) => prompt) };
  }

  listResources() {
    return { resources: (this.#options.resources ?? []).map(({ read: _read, ...resource }) => resource) };
  }

  listResourceTemplates() {
    return {
      resourceTemplates: (this.#options.resourceTemplates ?? []).map(({ read: _read, ...template }) => template),
    };
  }

  async getPrompt(name: string, args: Record<string, string>, context: MCPRequestContext): Promise<GetPromptResult> {
    const prompt = this.#options.prompts?.find((candidate) => candidate.name === name);
    if (!prompt) throw new KeelsonError("MCP_PROMPT_NOT_FOUND", `No prompt is named "${name}".`);
    const missing = prompt.arguments?.find((argument) => argument.required && !Object.hasOwn(args, argument.name));
    if (missing) throw new KeelsonError("MCP_INPUT_INVALID", `Prompt "${name}" needs the argument "${missing.name}".`);
    const text = await prompt.get(args, context);
    return {
      description: prompt.description,
      messages: typeof text === "string" ? [{ role: "user", content: { type: "text", text } }] : text,
    };
  }

  async readResource(uri: string, context: MCPRequestContext): Promise<ReadResourceResult> {
    if (uri.length > LONGEST_URI)
      throw new KeelsonError("MCP_INPUT_INVALID", `A URI may have at most ${LONGEST_URI} characters.`);
    const resource = this.#options.resources?.find((candidate) => candidate.uri === uri);
    if (resource) return toContents(uri, resource.mimeType, await resource.read(context));
    for (const template of this.#options.resourceTemplates ?? []) {
      const variables = variablesIn(uri, template.uriTemplate);
      const data = variables && (await template.read(variables, context));
      if (data !== undefined) return toContents(uri, template.mimeType, data);
    }
    throw new KeelsonError("MCP_RESOURCE_NOT_FOUND", `No resource has the URI "${uri}".`);
  }
}
