import { Pencil } from "lucide";
import { useState } from "preact/hooks";
import { request } from "../api/request.ts";
import { POLL_MS, useGet } from "../api/use-resource.ts";
import { Form } from "../forms/form.tsx";
import { parseJson } from "../forms/schema-fields.ts";
import { CodeBlock } from "../text/code-block.tsx";
import { Markdown } from "../text/markdown.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Icon } from "../ui/icon.tsx";
import { Panel } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";

interface Stored {
  content: string | null;
  format: "markdown" | "json" | null;
  template: string | null;
}

function readable({ content, format }: Stored): string | null {
  try {
    return content && format === "json" ? JSON.stringify(JSON.parse(content), null, 2) : content;
  } catch {
    return content;
  }
}

export function WorkingMemory({ route, agentId }: { route: string; agentId: string }) {
  const memory = useGet<Stored>(`${route}/working-memory`, { agentId }, POLL_MS);
  const [draft, setDraft] = useState<string>();
  const { format, template } = memory.data ?? {};
  const text = memory.data && readable(memory.data);
  async function save(fields: FormData) {
    const typed = String(fields.get("content")).replaceAll("\r\n", "\n");
    const content = format === "json" ? (parseJson(typed, "The working memory") ?? {}) : typed;
    await request(`${route}/working-memory`, { query: { agentId }, body: { content, mode: "replace" } });
    setDraft(undefined);
    memory.reload();
  }
  const edit = format && (
    <button type="button" class="button quiet" onClick={() => setDraft(text ?? template ?? "")}>
      <Icon of={Pencil} /> Edit
    </button>
  );
  const absent = format
    ? "Nothing has been noted yet."
    : "It is off. Set workingMemory: { enabled: true } on the Memory.";
  return (
    <Panel title="Working memory" actions={edit}>
      <Loaded from={memory}>
        {() => {
          if (!text) return <p class="muted">{absent}</p>;
          return format === "json" ? <CodeBlock language="json" text={text} /> : <Markdown text={text} />;
        }}
      </Loaded>
      {draft !== undefined && (
        <Dialog title="Edit the working memory" onClose={() => setDraft(undefined)}>
          <Form submit="Save" onSubmit={save}>
            <textarea
              name="content"
              aria-label="Content"
              class="mono"
              rows={10}
              spellcheck={false}
              defaultValue={draft}
            />
          </Form>
        </Dialog>
      )}
    </Panel>
  );
}
