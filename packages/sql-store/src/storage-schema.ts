import type { SqlDialect } from "./dialect.ts";
import type { Schema } from "./migrate.ts";
import { raw } from "./sql.ts";

/** Long values come last in a row, so that reading the other columns never walks through them. */
function format1(dialect: SqlDialect): string[] {
  const { key, integer, real, serial } = dialect.types;
  const table = (name: string, columns: string) => `CREATE TABLE ${dialect.table(name)} (${columns})`;
  const index = (name: string, on: string, definition: string) =>
    `CREATE INDEX ${dialect.index(name)} ON ${dialect.table(on)} ${definition}`;
  const cascade = (child: string, parent: string, ...columns: [string, string][]) =>
    dialect.cascade({ child, parent, columns });

  return [
    table(
      "conversations",
      `id ${key} PRIMARY KEY, resource_id ${key} NOT NULL, user_id ${key} NOT NULL, last_seq ${integer} NOT NULL,
       created_at ${real} NOT NULL, updated_at ${real} NOT NULL,
       title_order ${key} NOT NULL, title TEXT NOT NULL, metadata TEXT NOT NULL`,
    ),
    index("conversations_by_user", "conversations", "(user_id, updated_at)"),
    index("conversations_by_time", "conversations", "(updated_at)"),
    table(
      "messages",
      // `id` leads its index, so that no planner reads a whole conversation through it and then sorts.
      `conversation_id ${key} NOT NULL, seq ${integer} NOT NULL, id ${key} NOT NULL, role ${key} NOT NULL,
       created_at ${real} NOT NULL, message TEXT NOT NULL,
       PRIMARY KEY (conversation_id, seq), UNIQUE (id, conversation_id)`,
    ),
    cascade("messages", "conversations", ["conversation_id", "id"]),

    table(
      "runs",
      `id ${key} PRIMARY KEY, workflow_id ${key} NOT NULL, status ${key} NOT NULL, owner ${key},
       epoch ${integer} NOT NULL, lease_until ${real}, wake_at ${real},
       created_at ${real} NOT NULL, updated_at ${real} NOT NULL, labels TEXT NOT NULL, data TEXT NOT NULL`,
    ),
    index("runs_by_time", "runs", "(created_at, id)"),
    index("runs_by_workflow", "runs", "(workflow_id, created_at, id)"),
    index("runs_by_owner", "runs", "(owner, created_at, id) WHERE owner IS NOT NULL"),
    index("runs_due", "runs", "(COALESCE(lease_until, wake_at)) WHERE COALESCE(lease_until, wake_at) IS NOT NULL"),
    table(
      "run_labels",
      `run_id ${key} NOT NULL, name ${key} NOT NULL, value ${key} NOT NULL, PRIMARY KEY (run_id, name)`,
    ),
    index("run_labels_by_value", "run_labels", "(name, value, run_id)"),
    cascade("run_labels", "runs", ["run_id", "id"]),
    table("journal", `seq ${serial}, run_id ${key} NOT NULL, path TEXT NOT NULL, value TEXT NOT NULL`),
    index("journal_by_run", "journal", "(run_id, seq)"),
    cascade("journal", "runs", ["run_id", "id"]),

    table(
      "logs",
      `name ${key} PRIMARY KEY, generation ${key} NOT NULL, owner ${key}, last_seq ${integer} NOT NULL,
       expires_at ${real}`,
    ),
    index("logs_by_owner", "logs", "(owner) WHERE owner IS NOT NULL"),
    index("logs_by_expiry", "logs", "(expires_at) WHERE expires_at IS NOT NULL"),
    table("events", `log ${key} NOT NULL, seq ${integer} NOT NULL, data TEXT NOT NULL, PRIMARY KEY (log, seq)`),
    cascade("events", "logs", ["log", "name"]),

    table(
      "records",
      `collection ${key} NOT NULL, id ${key} NOT NULL, version ${integer} NOT NULL, write_id ${key} NOT NULL,
       owner ${key}, rank ${integer} NOT NULL, expires_at ${real}, labels TEXT NOT NULL, value TEXT NOT NULL,
       PRIMARY KEY (collection, id)`,
    ),
    index("records_by_rank", "records", "(collection, rank, id)"),
    index("records_by_owner", "records", "(owner, collection, rank, id) WHERE owner IS NOT NULL"),
    index("records_by_expiry", "records", "(expires_at) WHERE expires_at IS NOT NULL"),
    table(
      "record_labels",
      `collection ${key} NOT NULL, id ${key} NOT NULL, name ${key} NOT NULL, value ${key} NOT NULL,
       rank ${integer} NOT NULL, PRIMARY KEY (collection, id, name)`,
    ),
    index("record_labels_by_value", "record_labels", "(collection, name, value, rank, id)"),
    cascade("record_labels", "records", ["collection", "collection"], ["id", "id"]),
  ];
}

export function storageSchema(dialect: SqlDialect): Schema {
  return { formatTable: "formats", migrations: [format1(dialect).map(raw)] };
}
