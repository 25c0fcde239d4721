import { DatabaseSync } from "node:sqlite";
import { expect, it } from "vitest";
import { migrate } from "./migrate.ts";
import { raw, sql } from "./sql.ts";

const dialect = {
  table: (name) => name,
  findTable: (name) => sql`SELECT 1 FROM sqlite_master WHERE name = ${name}`,
  lock: () => [],
  prepare: [],
};

const first = [raw("CREATE TABLE notes (text)"), raw("INSERT INTO notes VALUES ('kept')")];
const second = [raw("UPDATE notes SET text = text || '!'")];

function openDatabase() {
  const db = new DatabaseSync(":memory:");
  const run = ({ parts, values }) => db.prepare(parts.join("?")).all(...values);
  const connection = {
    name: "The database",
    read: async (query) => run(query),
    async write(statements) {
      db.exec("BEGIN");
      try {
        statements.forEach(run);
        db.exec("COMMIT");
      } catch (error) {
        db.exec("ROLLBACK");
        throw error;
      }
    },
  };
  return {
    migrateTo: (...migrations) => migrate(connection, dialect, { formatTable: "formats", migrations }),
    notes: () => run(raw("SELECT text FROM notes")).map(({ text }) => text),
  };
}

it("upgrades an older format once, however many start together", async () => {
  const { migrateTo, notes } = openDatabase();
  await migrateTo(first);
  await Promise.all([1, 2, 3].map(() => migrateTo(first, second)));
  expect(notes()).toEqual(["kept!"]);
  await expect(migrateTo(first)).rejects.toMatchObject({ code: "STORAGE_FORMAT_NEWER" });
});

it("leaves the old format whole when a migration fails", async () => {
  const { migrateTo, notes } = openDatabase();
  await expect(migrateTo(first, [...second, raw("DROP TABLE missing")])).rejects.toThrow(/missing/);
  await migrateTo(first);
  expect(notes()).toEqual(["kept"]);
});
