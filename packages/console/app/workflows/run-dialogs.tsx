import type { Run } from "../api/shapes.ts";
import { Form } from "../forms/form.tsx";
import { parseJson } from "../forms/schema-fields.ts";
import { href, navigate } from "../shell/location.ts";
import { Dialog } from "../ui/dialog.tsx";
import { cancelRun, replayRun } from "./run-actions.ts";

export function CancelDialog({ run, onClose }: { run: Run; onClose(): void }) {
  return (
    <Dialog title="Cancel this run?" onClose={onClose}>
      <p class="muted">It cannot be resumed afterwards. Steps that have finished are not undone.</p>
      <Form
        submit="Cancel the run"
        danger
        onSubmit={(fields) => cancelRun(run, String(fields.get("reason"))).then(onClose)}
      >
        <input name="reason" aria-label="Reason" placeholder="Reason (optional)" />
      </Form>
    </Dialog>
  );
}

export function ReplayDialog({ run, path, onClose }: { run: Run; path: string; onClose(): void }) {
  const input = JSON.stringify(run.steps[path]?.input, null, 2) ?? "";
  async function replay(fields: FormData) {
    const text = String(fields.get("input")).replaceAll("\r\n", "\n");
    // Left alone, the stored input keeps the dates and maps that JSON would turn into text.
    const id = await replayRun(run, path, text === input ? undefined : parseJson(text, "The input"));
    navigate(href(["workflows", run.workflowId, id]));
  }
  return (
    <Dialog title="Replay from this step" onClose={onClose}>
      <p class="muted">
        A new run takes over the results before <code>{path}</code>. That step and the later ones run again, with their
        side effects.
      </p>
      <Form submit="Replay" onSubmit={replay}>
        <label class="field">
          The step's input
          <textarea name="input" class="mono" rows={6} spellcheck={false} defaultValue={input} />
        </label>
      </Form>
    </Dialog>
  );
}
