export interface SchemaIssue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
}

type Outcome<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/**
 * Any Standard Schema: Zod 3.25 and later, Valibot, ArkType. Public types name this and never a library's own
 * classes, so a second copy of Zod cannot break or slow the type checker.
 */
export interface Schema<Output = unknown, Input = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Outcome<Output> | Promise<Outcome<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type InferOutput<S extends Schema> = NonNullable<S["~standard"]["types"]>["output"];
export type InferInput<S extends Schema> = NonNullable<S["~standard"]["types"]>["input"];
