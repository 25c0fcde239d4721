import MarkdownIt, { type Token } from "markdown-it";
import { type ComponentChild, Fragment, h } from "preact";
import { useMemo } from "preact/hooks";
import { CodeBlock } from "./code-block.tsx";
import { SafeLink } from "./safe-link.tsx";

/** A streamed text is parsed again as it grows, so past this length it is shown plain. */
const MAX_CHARACTERS = 100_000;
const MAX_NESTING = 40;
const TAGS = new Set("p blockquote ul li em strong s thead tbody tr".split(" "));

const parser = new MarkdownIt({ html: false, linkify: true, breaks: true });

const attribute = (token: Token, name: string) => String(token.attrGet(name) ?? "");

function wrap(token: Token, children: ComponentChild[]): ComponentChild {
  const { tag } = token;
  if (token.hidden) return h(Fragment, null, children);
  if (tag === "a") return <SafeLink to={attribute(token, "href")}>{children}</SafeLink>;
  if (tag === "ol") return <ol start={Number(attribute(token, "start") || 1)}>{children}</ol>;
  if (tag === "th" || tag === "td")
    return h(tag, { class: attribute(token, "style").replace("text-align:", "align-") }, children);
  if (tag === "table")
    return (
      <div class="scrolls">
        <table>{children}</table>
      </div>
    );
  // A message's headings rank below the page's own.
  if (/^h[1-6]$/.test(tag)) return h(`h${Math.min(6, Number(tag[1]) + 2)}`, null, children);
  return TAGS.has(tag) ? h(tag, null, children) : h(Fragment, null, children);
}

function leaf(token: Token): ComponentChild {
  switch (token.type) {
    case "inline":
      return h(Fragment, null, toElements(token.children ?? []));
    case "code_inline":
      return <code>{token.content}</code>;
    case "fence":
    case "code_block":
      return <CodeBlock text={token.content.replace(/\n$/, "")} language={token.info.trim()} />;
    case "softbreak":
    case "hardbreak":
      return <br />;
    case "hr":
      return <hr />;
    case "image":
      // Loading it would tell its host whatever a model had put in the address.
      return <SafeLink to={attribute(token, "src")}>[Image{token.content && `: ${token.content}`}]</SafeLink>;
    default:
      return token.content;
  }
}

function toElements(tokens: Token[]): ComponentChild[] {
  const above: { token: Token; siblings: ComponentChild[] }[] = [];
  let children: ComponentChild[] = [];
  for (const token of tokens) {
    if (token.nesting === 0) children.push(leaf(token));
    else if (token.nesting === 1) {
      if (above.push({ token, siblings: children }) > MAX_NESTING) throw new RangeError("Too deeply nested.");
      children = [];
    } else {
      const opened = above.pop();
      opened?.siblings.push(wrap(opened.token, children));
      children = opened?.siblings ?? children;
    }
  }
  return children;
}

function draw(text: string): ComponentChild {
  try {
    if (text.length <= MAX_CHARACTERS) return toElements(parser.parse(text, {}));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return <CodeBlock language="prose" text={text} />;
}

/** Builds elements from the parser's tokens. No HTML is ever made, so HTML in the text stays text. */
export function Markdown({ text }: { text: string }) {
  return useMemo(() => <div class="markdown">{draw(text)}</div>, [text]);
}
