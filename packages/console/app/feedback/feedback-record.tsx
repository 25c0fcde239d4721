import { ThumbsDown, ThumbsUp } from "lucide";
import { path } from "../api/request.ts";
import { useGet } from "../api/use-resource.ts";
import { href } from "../shell/location.ts";
import { Value } from "../text/code-block.tsx";
import { formatScore, preview } from "../text/format.ts";
import { Time } from "../text/time.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Icon } from "../ui/icon.tsx";
import { Facts } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";

export interface FeedbackRow {
  id: string;
  trace_id: string;
  key: string;
  score: number | null;
  value: unknown;
  comment: string | null;
  feedback_source_type: string;
  agent_id?: string;
  user_id?: string;
  conversation_id?: string;
  created_at: string;
}

/** The key that a chat's thumbs are stored under. Under any other, 0 and 1 are just numbers. */
const THUMBS_KEY = "satisfaction";

export function Score({ of: { key, score, value } }: { of: FeedbackRow }) {
  if (key !== THUMBS_KEY || (score !== 0 && score !== 1))
    return <>{score === null ? preview(value ?? "–") : formatScore(score)}</>;
  return (
    <span class="status thumb" data-tone={score ? "good" : "bad"}>
      <Icon of={score ? ThumbsUp : ThumbsDown} /> {score ? "Good" : "Bad"}
    </span>
  );
}

export function FeedbackRecord({ id, onClose }: { id: string; onClose(): void }) {
  const record = useGet<FeedbackRow & { input?: string; output?: string }>(path`api/public/feedback/records/${id}`);
  return (
    <Dialog title="Feedback" onClose={onClose}>
      <Loaded from={record}>
        {(row) => (
          <>
            <Facts
              of={{
                Score: <Score of={row} />,
                Key: row.key,
                Source: row.feedback_source_type,
                User: row.user_id,
                Given: <Time at={row.created_at} />,
                Trace: <a href={href(["traces", row.trace_id])}>{row.trace_id}</a>,
                Conversation: row.agent_id && row.conversation_id && (
                  <a href={href(["conversations", row.agent_id, row.conversation_id])}>{row.conversation_id}</a>
                ),
              }}
            />
            <Value label="Comment" of={row.comment || undefined} />
            <Value label="Question" of={row.input} />
            <Value label="Answer" of={row.output} />
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
