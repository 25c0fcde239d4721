import { plain } from "../output/plain.ts";
import { table } from "../output/table.ts";
import type { Block, Cell } from "./report.ts";

const show = (cell: Cell, maxLength?: number) => (typeof cell === "string" ? cell : plain(cell.quoted, maxLength));

function linesOf(block: Block): string[] {
  if (!("rows" in block)) return [("line" in block ? block.line : block.heading).map((cell) => show(cell)).join("")];
  const { columns, rows, more = 0 } = block;
  if (rows.length === 0) return [];
  // The last column pushes no other aside, so it may be long.
  const cells = rows.map((row) => row.map((cell, column) => show(cell, column === row.length - 1 ? 200 : 40)));
  // A CI log takes a line that starts with two colons for a command.
  const lines = table([columns, ...cells]).map((line) => line.replace(/^(\s*)::/, "$1\\::"));
  return more > 0 ? [...lines, `  and ${more} more`] : lines;
}

export function toTerminal(blocks: Block[]): string {
  return `${blocks
    .map((block) => linesOf(block).join("\n"))
    .filter(Boolean)
    .join("\n\n")}\n`;
}
