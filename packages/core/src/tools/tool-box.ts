import type { Tool as SdkTool, ToolSet } from "ai";
import { KeelsonError } from "../errors/keelson-error.ts";
import { fromSdkTool, toSdkTool } from "./sdk-tool.ts";
import { Tool } from "./tool.ts";
import type { Toolkit } from "./toolkit.ts";

/** A list, or an object by name. A plain AI SDK tool has no name of its own, so it needs the object form. */
export type ToolList =
  readonly (Tool | Toolkit | (SdkTool & ({ name: string } | { type: "provider" })))[] | Record<string, Tool | SdkTool>;

function toTool(item: Tool | SdkTool, key?: string): Tool {
  if (item instanceof Tool) return key === undefined || key === item.name ? item : new Tool({ ...item, name: key });
  const name = key ?? Reflect.get(Object(item), "name") ?? item?.id?.split(".").at(-1);
  if (name && item.inputSchema) return fromSdkTool(name, item);
  throw new KeelsonError(
    "TOOL_INVALID",
    "Pass tools from createTool in a list, or AI SDK tools by name: { weather: tool({ ... }) }.",
  );
}

/** An unchanging set of tools by name. */
export class ToolBox {
  readonly tools: ReadonlyMap<string, Tool>;
  readonly toolkits: readonly Toolkit[];
  #definitions?: ToolSet;

  constructor(tools: ReadonlyMap<string, Tool> = new Map(), toolkits: readonly Toolkit[] = []) {
    this.tools = tools;
    this.toolkits = toolkits;
  }

  get definitions(): ToolSet {
    this.#definitions ??= Object.fromEntries([...this.tools].map(([name, tool]) => [name, toSdkTool(tool)]));
    return this.#definitions;
  }

  /** A new tool replaces an older one of its name, but one list may not use a name twice. */
  with(list: ToolList | undefined): ToolBox {
    if (list instanceof Promise) throw new KeelsonError("TOOL_INVALID", "The tools are a promise. Await it first.");
    const entries = Object.entries(list ?? {});
    if (entries.length === 0) return this;
    const added = new Map<string, Tool>();
    const toolkits = [...this.toolkits];
    for (const [key, item] of entries) {
      const isToolkit = Array.isArray(item?.tools);
      if (isToolkit) toolkits.push(item);
      for (const member of isToolkit ? item.tools : [item]) {
        const tool = toTool(member, Array.isArray(list) ? undefined : key);
        if ((added.get(tool.name) ?? tool) !== tool) {
          throw new KeelsonError("TOOL_INVALID", `Two tools are named "${tool.name}". Rename one of them.`);
        }
        added.set(tool.name, tool);
      }
    }
    return new ToolBox(new Map([...this.tools, ...added]), toolkits);
  }

  without(names: readonly string[]): ToolBox {
    return new ToolBox(new Map([...this.tools].filter(([name]) => !names.includes(name))), this.toolkits);
  }

  withoutToolkit(name: string): ToolBox {
    const members = this.toolkits
      .filter((kit) => kit.name === name)
      .flatMap((kit) => kit.tools.map((tool) => tool.name));
    return new ToolBox(
      this.without(members).tools,
      this.toolkits.filter((kit) => kit.name !== name),
    );
  }

  only(names: readonly string[] | undefined): ToolBox {
    return names ? this.without([...this.tools.keys()].filter((name) => !names.includes(name))) : this;
  }
}
