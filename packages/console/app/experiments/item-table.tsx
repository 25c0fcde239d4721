import { useState } from "preact/hooks";
import { Value } from "../text/code-block.tsx";
import { formatScore, preview } from "../text/format.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Facts } from "../ui/page.tsx";
import { Alert } from "../ui/states.tsx";
import { Status } from "../ui/status.tsx";
import { type Column, Table } from "../ui/table.tsx";
import type { ItemResult } from "./experiment.ts";

export function ItemTable({ items, scorers }: { items: ItemResult[]; scorers: string[] }) {
  const [opened, open] = useState<ItemResult>();
  const scoreColumn = (id: string): Column<ItemResult> => ({
    title: id,
    kind: "number extra",
    cell: ({ scores }) => formatScore(scores[id]?.score),
  });
  return (
    <>
      <Table
        label="Items"
        rows={items}
        keyOf={({ itemId, trial }) => `${trial} ${itemId}`}
        columns={[
          {
            title: "Input and output",
            kind: "main",
            cell: (result) => (
              <button type="button" class="row-link clip" onClick={() => open(result)}>
                {preview(result.item.input)} <span class="muted">{preview(result.runner?.output)}</span>
              </button>
            ),
          },
          { title: "Status", cell: ({ status }) => <Status is={status} /> },
          ...scorers.map(scoreColumn),
        ]}
      />
      {opened && (
        <Dialog title={`Item ${opened.itemId}`} onClose={() => open(undefined)}>
          <Alert error={opened.error} />
          <Facts
            of={Object.fromEntries(
              Object.entries(opened.scores).map(([id, { score, reason = "" }]) => [
                id,
                `${formatScore(score)} ${reason}`,
              ]),
            )}
          />
          <Value label="Input" of={opened.item.input} />
          <Value label="Expected" of={opened.item.expected} />
          <Value label="Output" of={opened.runner?.output} />
        </Dialog>
      )}
    </>
  );
}
