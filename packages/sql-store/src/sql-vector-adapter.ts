import type { VectorAdapter, VectorFilter, VectorItem, VectorMatch, VectorSearchOptions } from "@keelson/core";
import { checkKey, checkQuery, checkVector, checkVectorItems, decode, encode, isKey } from "@keelson/core/adapter";
import { compare } from "./conditions.ts";
import { Database } from "./database.ts";
import type { SqlDialect, VectorDialect } from "./dialect.ts";
import type { SqlDriver } from "./driver.ts";
import { allOf, forRows, raw, type Sql, sql } from "./sql.ts";
import { scaleDown, termsOf, toTerm } from "./vector-columns.ts";
import { vectorSchema } from "./vector-schema.ts";

export interface SqlVectorOptions {
  driver: SqlDriver;
  dialect: SqlDialect;
  vectorDialect: VectorDialect;
}

interface ItemRow {
  id: string;
  details: string;
}

function describe({ id, details }: ItemRow): Omit<VectorItem, "vector"> {
  const [metadata, content] = decode<[VectorItem["metadata"] | null, string | null]>(details);
  return { id, metadata: metadata ?? undefined, content: content ?? undefined };
}

/** Exact nearest search in a SQL database. An index applies the filter, and every vector that passes is compared. */
export class SqlVectorAdapter implements VectorAdapter {
  readonly #db: Database;
  readonly #functions: VectorDialect;
  readonly #vectors: Sql;
  readonly #terms: Sql;
  readonly #dimensions: Sql;

  constructor({ driver, dialect, vectorDialect }: SqlVectorOptions) {
    this.#db = new Database(driver, dialect, vectorSchema(dialect, vectorDialect));
    this.#functions = vectorDialect;
    this.#vectors = this.#db.table("vectors");
    this.#terms = this.#db.table("vector_terms");
    this.#dimensions = sql`SELECT dimensions AS total FROM ${this.#vectors} LIMIT 1`;
  }

  store(id: string, vector: number[], metadata?: Record<string, unknown>): Promise<void> {
    return this.storeBatch([{ id, vector, metadata }]);
  }

  async storeBatch(items: VectorItem[]): Promise<void> {
    checkVectorItems(items);
    const sample = items[0]?.vector;
    if (!sample) return;
    const latest = new Map(items.map((item) => [item.id, item]));
    const rows = [...latest.values()].map(({ id, vector, metadata = null, content = null }) => {
      const { scale, json } = scaleDown(vector);
      return [id, scale, json, encode([metadata, content], "item")];
    });
    const fits = sql`COALESCE((${this.#dimensions}), ${sample.length}) = ${sample.length}`;
    const results = await this.#db.write([
      // Two first writers must not each find the store empty and choose a length of their own.
      ...this.#db.dialect.lock("vectors"),
      sql`DELETE FROM ${this.#terms} WHERE ${this.#db.oneOf("id", [...latest.keys()])} AND ${fits}`,
      ...forRows(
        rows,
        (v) => sql`
          INSERT INTO ${this.#vectors} (id, dimensions, scale, embedding, details)
          SELECT v.column1, ${sample.length}, v.column2, ${this.#functions.fromJson(raw("v.column3"))}, v.column4
          FROM ${v} WHERE ${fits}
          ON CONFLICT (id) DO UPDATE SET scale = excluded.scale, embedding = excluded.embedding, details = excluded.details`,
      ),
      ...forRows(
        [...latest.values()].flatMap(({ id, metadata }) => termsOf(metadata).map((term) => [term, id])),
        (v) => sql`INSERT INTO ${this.#terms} (term, id) SELECT v.column1, v.column2 FROM ${v} WHERE ${fits}`,
      ),
      this.#dimensions,
    ]);
    checkVector(sample, Number(results.at(-1)?.rows[0]?.total));
  }

  async search(vector: number[], options: VectorSearchOptions = {}): Promise<VectorMatch[]> {
    checkQuery(options);
    checkVector(vector);
    checkVector(vector, (await this.#db.total(this.#dimensions)) || undefined);
    const { limit = 10, threshold = -1, filter } = options;
    const { scale, json } = scaleDown(vector);
    const distance = this.#functions.cosineDistance(
      raw("embedding"),
      sql`(SELECT ${this.#functions.fromJson(sql`${json}`)})`,
    );
    const score = scale === 0 ? raw("0") : sql`CASE WHEN scale = 0 THEN 0 ELSE 1 - (${distance}) END`;
    const rows = await this.#db.read<ItemRow & { score: number }>(sql`
      SELECT best.id, best.score, item.details FROM (
        SELECT id, ${score} AS score FROM ${this.#vectors} WHERE ${this.#matches(filter)}
        ORDER BY score DESC, id LIMIT ${limit}
      ) AS best JOIN ${this.#vectors} AS item ON item.id = best.id ORDER BY best.score DESC, best.id`);
    return rows
      .map((row) => ({ ...describe(row), score: Math.max(-1, Math.min(1, row.score)) }))
      .filter((match) => match.score >= threshold);
  }

  async get(id: string): Promise<VectorItem | null> {
    if (!isKey(id)) return null;
    const [row] = await this.#db.read<ItemRow & { scale: number; parts: string }>(sql`
      SELECT id, details, scale, ${this.#functions.toText(raw("embedding"))} AS parts FROM ${this.#vectors} WHERE id = ${id}`);
    if (!row) return null;
    return { ...describe(row), vector: this.#functions.parse(row.parts).map((part) => Math.fround(part) * row.scale) };
  }

  async list(query: { filter?: VectorFilter; after?: string; limit: number }): Promise<Omit<VectorItem, "vector">[]> {
    checkQuery(query);
    if (query.after !== undefined) checkKey("The id to list after", query.after);
    const chosen = allOf(this.#matches(query.filter), compare("id", ">", query.after));
    const rows = await this.#db.read<ItemRow>(
      sql`SELECT id, details FROM ${this.#vectors} WHERE ${chosen} ORDER BY id LIMIT ${query.limit}`,
    );
    return rows.map(describe);
  }

  delete(id: string): Promise<void> {
    return this.deleteBatch([id]);
  }

  async deleteBatch(ids: string[]): Promise<void> {
    await this.#remove(this.#db.oneOf("id", ids));
  }

  async deleteWhere(filter: VectorFilter): Promise<void> {
    await this.#remove(this.#matches(filter));
  }

  clear(): Promise<void> {
    return this.deleteWhere({});
  }

  count(): Promise<number> {
    return this.#db.total(sql`SELECT COUNT(*) AS total FROM ${this.#vectors}`);
  }

  close(): Promise<void> {
    return this.#db.close();
  }

  /** Takes the writers' lock, so that the filter is judged against terms that nobody is replacing. */
  #remove(chosen: Sql) {
    return this.#db.write([...this.#db.dialect.lock("vectors"), sql`DELETE FROM ${this.#vectors} WHERE ${chosen}`]);
  }

  #matches(filter: VectorFilter = {}): Sql {
    const terms = Object.entries(filter).map(toTerm);
    return allOf(...terms.map((term) => sql`id IN (SELECT id FROM ${this.#terms} WHERE term = ${term})`));
  }
}
