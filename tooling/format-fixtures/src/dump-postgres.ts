const TABLES =
  "SELECT oid, relname FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace ORDER BY relname";

const COLUMN = `format('%I %s', attname, format_type(atttypid, atttypmod))
  || CASE WHEN attcollation = (SELECT oid FROM pg_collation WHERE collname = 'C') THEN ' COLLATE "C"' ELSE '' END
  || CASE WHEN attidentity = 'a' THEN ' GENERATED ALWAYS AS IDENTITY' WHEN attnotnull THEN ' NOT NULL' ELSE '' END`;

const AFTER_ROWS = `
  SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)), contype = 'f'
    FROM pg_constraint WHERE connamespace = 'public'::regnamespace AND contype <> 'n'
  UNION ALL SELECT indexdef, false FROM pg_indexes
    WHERE schemaname = 'public' AND indexname NOT IN (SELECT conname FROM pg_constraint)
  UNION ALL SELECT format('SELECT setval(%L, %s)', sequencename, last_value), false FROM pg_sequences WHERE last_value > 0
  ORDER BY 2, 1`;

/** The public schema as SQL. The embedded server comes with no `pg_dump`. */
export async function dumpPostgres(pool) {
  const column = async (text) => (await pool.query({ text, rowMode: "array" })).rows.map(([first]) => first);
  const statements = await column(
    "SELECT format('CREATE EXTENSION %I', extname) FROM pg_extension WHERE extname <> 'plpgsql'",
  );
  for (const { oid, relname } of (await pool.query(TABLES)).rows) {
    const columns = await column(
      `SELECT ${COLUMN} FROM pg_attribute WHERE attrelid = ${oid} AND attnum > 0 ORDER BY attnum`,
    );
    const insert = `INSERT INTO ${relname} OVERRIDING SYSTEM VALUE SELECT (%L::${relname}).*`;
    statements.push(`CREATE TABLE ${relname} (${columns.join(", ")})`);
    statements.push(...(await column(`SELECT format('${insert}', ${relname}) FROM ${relname}`)));
  }
  return [...statements, ...(await column(AFTER_ROWS))].map((statement) => `${statement};\n`).join("");
}
