import { isRecord } from "../api/shapes.ts";
import { CodeBlock, Value } from "../text/code-block.tsx";
import { formatCount, formatDuration } from "../text/format.ts";
import { Facts, Panel } from "../ui/page.tsx";
import { Alert } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { type Span, tokensOf } from "./trace.ts";

const INPUTS = ["gen_ai.input.messages", "gen_ai.tool.call.arguments", "gen_ai.retrieval.query.text", "keelson.input"];
const OUTPUTS = ["gen_ai.output.messages", "gen_ai.tool.call.result", "keelson.output"];
const INSTRUCTIONS = ["gen_ai.system_instructions"];

/** Content is JSON text, unless it was cut short or redacted. */
function parsed(value: unknown): unknown {
  try {
    return typeof value === "string" ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

function textOfPart(part: unknown): string {
  const { type, content, name, arguments: input, response } = Object(part);
  if (typeof content === "string") return content;
  if (type === "tool_call") return `${name}(${JSON.stringify(input) ?? ""})`;
  return JSON.stringify(type === "tool_call_response" ? response : part) ?? "";
}

const isMessage = (value: unknown): value is { role: string; parts: unknown[] } =>
  isRecord(value) && typeof value.role === "string" && Array.isArray(value.parts);

function Content({ label, span, names }: { label: string; span: Span; names: string[] }) {
  const name = names.find((one) => one in span.attributes);
  const content = name && parsed(span.attributes[name]);
  if (!name?.endsWith(".messages") || !Array.isArray(content) || !content.every(isMessage))
    return <Value label={label} of={content} />;
  return (
    <div class="value">
      <h3 class="eyebrow">{label}</h3>
      {content.map(({ role, parts }, index) => (
        <div key={index} class="turn">
          <span class="hint">{role}</span>
          <CodeBlock language="prose" text={parts.map(textOfPart).join("\n")} />
        </div>
      ))}
    </div>
  );
}

export function SpanPanel({ span }: { span: Span }) {
  const tokens = tokensOf(span);
  const others = Object.entries(span.attributes).filter(
    ([name]) => ![...INPUTS, ...OUTPUTS, ...INSTRUCTIONS].includes(name),
  );
  return (
    <Panel title={span.name} actions={<Status is={span.status} />}>
      {span.status === "error" && (
        <Alert
          error={{ message: span.statusMessage || String(span.attributes["error.type"] ?? "This span failed.") }}
        />
      )}
      <Facts
        of={{
          Duration: span.endTime === undefined ? undefined : formatDuration(span.endTime - span.startTime),
          Tokens: tokens && `${formatCount(tokens.input)} in, ${formatCount(tokens.output)} out`,
        }}
      />
      <Content label="Instructions" span={span} names={INSTRUCTIONS} />
      <Content label="Input" span={span} names={INPUTS} />
      <Content label="Output" span={span} names={OUTPUTS} />
      {span.attributes["keelson.content.truncated"] === true && (
        <p class="hint">Some content was cut short when it was stored.</p>
      )}
      {span.events?.map(({ name, time, attributes }) => (
        <details key={`${time} ${name}`}>
          <summary>
            Event: {name} <span class="hint">after {formatDuration(time - span.startTime)}</span>
          </summary>
          <Value of={attributes ?? {}} />
        </details>
      ))}
      <details>
        <summary>Attributes ({others.length})</summary>
        <Value of={Object.fromEntries(others)} />
      </details>
    </Panel>
  );
}
