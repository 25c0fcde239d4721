import { plain } from "../output/plain.ts";
import type { Block, Cell } from "./report.ts";

/** In a code span, nothing is markup, a link or a mention. */
function show(cell: Cell): string {
  if (typeof cell === "string") return cell;
  const text = plain(cell.quoted, 200);
  if (text.trim() === "") return "";
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

/** Renderers differ on a backslash before an escaped pipe, so an invisible joiner parts the two. */
const inTable = (cell: Cell) => show(cell).replaceAll("\\|", "\\\u2060|").replaceAll("|", "\\|");
const rowOf = (cells: Cell[]) => `| ${cells.map(inTable).join(" | ")} |`;

function textOf(block: Block): string {
  if ("heading" in block) return `## ${block.heading.map(show).join("")}`;
  if ("line" in block) return block.line.map(show).join("");
  const { columns, rows, more = 0 } = block;
  if (rows.length === 0) return "";
  return [columns, columns.map(() => "---"), ...rows].map(rowOf).join("\n") + (more > 0 ? `\n\nAnd ${more} more.` : "");
}

export function toMarkdown(blocks: Block[]): string {
  return `${blocks.map(textOf).filter(Boolean).join("\n\n")}\n`;
}
