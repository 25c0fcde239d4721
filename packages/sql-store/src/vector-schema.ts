import type { SqlDialect, VectorDialect } from "./dialect.ts";
import type { Schema } from "./migrate.ts";
import { raw } from "./sql.ts";

export function vectorSchema(dialect: SqlDialect, vectors: VectorDialect): Schema {
  const { key, integer, real } = dialect.types;
  const format1 = [
    `CREATE TABLE ${dialect.table("vectors")} (id ${key} PRIMARY KEY, dimensions ${integer} NOT NULL,
       scale ${real} NOT NULL, embedding ${vectors.type} NOT NULL, details TEXT NOT NULL)`,
    `CREATE TABLE ${dialect.table("vector_terms")} (term ${key} NOT NULL, id ${key} NOT NULL, PRIMARY KEY (term, id))`,
    `CREATE INDEX ${dialect.index("vector_terms_by_id")} ON ${dialect.table("vector_terms")} (id)`,
    dialect.cascade({ child: "vector_terms", parent: "vectors", columns: [["id", "id"]] }),
  ];
  return { formatTable: "vector_formats", migrations: [[...vectors.prepare, ...format1.map(raw)]] };
}
