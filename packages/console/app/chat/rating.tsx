import { Activity, ThumbsDown, ThumbsUp } from "lucide";
import { useState } from "preact/hooks";
import { path, request } from "../api/request.ts";
import { useAction } from "../api/use-action.ts";
import { useResource } from "../api/use-resource.ts";
import { Form } from "../forms/form.tsx";
import { href } from "../shell/location.ts";
import { CopyButton } from "../text/code-block.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Icon, IconButton } from "../ui/icon.tsx";
import { Alert } from "../ui/states.tsx";
import type { FeedbackLink } from "./message.ts";

interface Rated {
  score: number | null;
  comment?: string | null;
}

export function Rating({ link, text }: { link: FeedbackLink; text: string }) {
  const { feedbackId, traceId } = link;
  const stored = useResource(feedbackId, async (signal) =>
    feedbackId ? request<Rated>(path`api/public/feedback/records/${feedbackId}`, { signal }) : null,
  );
  const [given, setGiven] = useState<Rated>();
  const [commenting, setCommenting] = useState(false);
  const action = useAction();
  const { score, comment } = given ?? stored.data ?? {};
  async function rate(rated: Partial<Rated>) {
    // The link may name the server's public address, which the content security policy would refuse.
    const token = link.url.slice(link.url.lastIndexOf("/") + 1);
    setGiven(
      await request<Rated>(path`api/public/feedback/ingest/${token}`, {
        body: { score, comment: comment ?? undefined, ...rated },
      }),
    );
    setCommenting(false);
  }
  return (
    <>
      <footer class="row">
        <IconButton
          icon={ThumbsUp}
          label="Good answer"
          pressed={score === 1}
          onClick={() => action.run(() => rate({ score: 1 }))}
        />
        <IconButton
          icon={ThumbsDown}
          label="Bad answer"
          pressed={score === 0}
          onClick={() => action.run(() => rate({ score: 0 }))}
        />
        <CopyButton text={text} />
        <a class="button quiet" href={href(["traces", traceId])}>
          <Icon of={Activity} /> Trace
        </a>
        {score != null && (
          <button type="button" class="button quiet" onClick={() => setCommenting(true)}>
            {comment ? "Edit comment" : "Add a comment"}
          </button>
        )}
      </footer>
      <Alert error={action.error} />
      {commenting && (
        <Dialog title="Comment on this answer" onClose={() => setCommenting(false)}>
          <Form submit="Save" onSubmit={(fields) => rate({ comment: String(fields.get("comment")) })}>
            <textarea name="comment" aria-label="Comment" rows={3} defaultValue={comment ?? ""} />
          </Form>
        </Dialog>
      )}
    </>
  );
}
