import { ArrowUp, Square } from "lucide";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "../ui/icon.tsx";
import { useFocusOnShow } from "../ui/use-focus-on-show.ts";

export function Composer(props: { to: string; busy: boolean; onSend(text: string): void; onStop(): void }) {
  const [text, setText] = useState("");
  const input = useFocusOnShow<HTMLTextAreaElement>();
  useEffect(() => {
    // The button that began or ended the answer is gone, and the focus with it.
    if (document.activeElement === document.body) input.current?.focus();
  }, [props.busy]);
  function submit(event: Event) {
    event.preventDefault();
    if (props.busy || !text.trim()) return;
    props.onSend(text);
    setText("");
  }
  return (
    <form class="composer" onSubmit={submit}>
      <textarea
        ref={input}
        rows={1}
        aria-label="Message"
        placeholder={`Message ${props.to}`}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key === "Enter" && !event.shiftKey && !event.isComposing) submit(event);
          if (event.key === "Escape" && props.busy) props.onStop();
        }}
      />
      {props.busy ? (
        <button
          key="stop"
          type="button"
          class="button square"
          aria-label="Stop"
          title="Stop (Escape)"
          onClick={props.onStop}
        >
          <Icon of={Square} />
        </button>
      ) : (
        <button
          key="send"
          type="submit"
          class="button primary square"
          aria-label="Send"
          title="Send (Enter)"
          disabled={!text.trim()}
        >
          <Icon of={ArrowUp} />
        </button>
      )}
    </form>
  );
}
