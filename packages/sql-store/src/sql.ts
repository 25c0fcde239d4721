export type SqlValue = string | number | null;

/** SQL text with its values kept apart, so that no value is ever read as SQL. */
export class Sql {
  /** The text before, between and after the values. */
  readonly parts: string[];
  readonly values: SqlValue[];

  constructor(parts: string[], values: SqlValue[] = []) {
    this.parts = parts;
    this.values = values;
  }
}

type Piece = Sql | SqlValue | undefined;

/** Not every wire format has infinities, and the largest number compares as one would. */
function toValue(piece: SqlValue | undefined): SqlValue {
  if (typeof piece !== "number" || Number.isFinite(piece)) return piece ?? null;
  return Math.sign(piece) * Number.MAX_VALUE;
}

/** Builds a statement. A nested `Sql` is spliced in, and anything else is bound; `undefined` is NULL. */
export function sql(text: readonly string[], ...pieces: Piece[]): Sql {
  const parts: string[] = [];
  const values: SqlValue[] = [];
  let open = text[0] ?? "";
  pieces.forEach((piece, at) => {
    const nested = piece instanceof Sql ? piece : new Sql(["", ""], [toValue(piece)]);
    open += nested.parts[0];
    nested.values.forEach((value, index) => {
      parts.push(open);
      values.push(value);
      open = nested.parts[index + 1] ?? "";
    });
    open += text[at + 1] ?? "";
  });
  return new Sql([...parts, open], values);
}

/** Text that is SQL already. Never pass it anything that a user wrote. */
export function raw(text: string): Sql {
  return new Sql([text]);
}

export function join(pieces: Piece[], separator: string): Sql {
  return sql(["", ...pieces.slice(1).map(() => separator), ""], ...pieces);
}

/** The conjunction of the conditions that are set. */
export function allOf(...conditions: (Sql | false | undefined)[]): Sql {
  const set = conditions.filter((condition) => condition instanceof Sql);
  return set.length > 0 ? join(set, " AND ") : raw("1 = 1");
}

/** Keeps a statement far below every database's limit on bound values. */
const ROWS_PER_STATEMENT = 200;

/** One statement per chunk of rows. Each gets its chunk as a table `v`, whose columns are `column1`, `column2`... */
export function forRows(rows: Piece[][], statement: (table: Sql) => Sql): Sql[] {
  const statements: Sql[] = [];
  for (let at = 0; at < rows.length; at += ROWS_PER_STATEMENT) {
    const chunk = rows.slice(at, at + ROWS_PER_STATEMENT).map((row) => sql`(${join(row, ", ")})`);
    statements.push(statement(sql`(VALUES ${join(chunk, ", ")}) AS v`));
  }
  return statements;
}
