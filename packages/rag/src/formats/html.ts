import { loadLibrary } from "../load-library.ts";
import type { Range } from "../packing/range.ts";
import { Page } from "./html-page.ts";
import { type Outline, tooDeep } from "./outline.ts";

const MAX_DEPTH = 512;
const NOT_TEXT = new Set(["script", "style", "template", "iframe", "noembed", "noframes"]);
/** In XHTML, `<script/>` and `<title/>` are empty, and must not swallow the rest of the page. */
const AS_XHTML_TOO = { recognizeSelfClosing: true, recognizeCDATA: true };

/** The text that a page shows: a blank line between blocks, a line for each item or row, and ` | ` between cells. */
export function readHtml(source: string): Outline & { title?: string } {
  const page = new Page();
  let depth = 0;
  let hidden = 0;
  const place = (): Range => ({ start: parser.startIndex, end: parser.endIndex + 1 });
  const parser = new (loadLibrary("htmlparser2").Parser)(
    {
      onopentag(name, attributes) {
        if (++depth > MAX_DEPTH) throw tooDeep("HTML", MAX_DEPTH);
        if (NOT_TEXT.has(name)) hidden++;
        if (hidden > 0) return;
        page.open(name, attributes);
        if (name === "img" && attributes.alt) page.text(` ${attributes.alt} `, place());
      },
      onclosetag(name) {
        depth--;
        if (hidden === 0) page.close(name);
        else if (NOT_TEXT.has(name)) hidden--;
      },
      ontext(text) {
        if (hidden === 0) page.text(text, place());
      },
    },
    AS_XHTML_TOO,
  );
  parser.end(source);
  return page.finish();
}
