import { Check, Copy } from "lucide";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "../ui/icon.tsx";
import { formatCount } from "./format.ts";

const SHOWN_CHARACTERS = 20_000;
const JSON_TOKEN = /("(?:[^"\\\n]|\\.)*"?:?|-?\d[\d.e+-]*|true|false|null)/;

function colourJson(text: string): ComponentChildren {
  return text.split(JSON_TOKEN).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const kind = piece.endsWith(":") ? "key" : piece.startsWith('"') ? "string" : "literal";
    return <span class={`json-${kind}`}>{piece}</span>;
  });
}

export function CopyButton({ text }: { text: string }) {
  const [copied, setCopied] = useState(false);
  // Browsers offer the clipboard only on HTTPS and on localhost.
  if (!navigator.clipboard) return null;
  async function copy() {
    await navigator.clipboard.writeText(text);
    setCopied(true);
    setTimeout(() => setCopied(false), 1500);
  }
  return <IconButton icon={copied ? Check : Copy} label={copied ? "Copied" : "Copy"} onClick={copy} />;
}

export function CodeBlock({ text, language }: { text: string; language?: string }) {
  const [whole, setWhole] = useState(false);
  const shown = whole ? text : text.slice(0, SHOWN_CHARACTERS);
  return (
    <div class="code" data-prose={language === "prose"}>
      <pre>{language === "json" && !whole ? colourJson(shown) : shown}</pre>
      <CopyButton text={text} />
      {shown.length < text.length && (
        <button type="button" class="button more" onClick={() => setWhole(true)}>
          Show all {formatCount(text.length)} characters
        </button>
      )}
    </div>
  );
}

/** Text as it is, and anything else as JSON. Draws nothing for `undefined`. */
export function Value({ label, of }: { label?: string; of: unknown }) {
  if (of === undefined) return null;
  return (
    <div class="value">
      {label && <h3 class="eyebrow">{label}</h3>}
      {typeof of === "string" ? (
        <CodeBlock language="prose" text={of} />
      ) : (
        <CodeBlock language="json" text={JSON.stringify(of, null, 2)} />
      )}
    </div>
  );
}
