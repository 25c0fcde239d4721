export type AllowedVariableValue = string | number | boolean | null | undefined;

type Space = " " | "\t" | "\n" | "\r";
type Trim<T extends string> = T extends `${Space}${infer Rest}` | `${infer Rest}${Space}` ? Trim<Rest> : T;
type AfterLastBrace<T extends string> = T extends `${string}{${infer Rest}` ? AfterLastBrace<Rest> : T;
type NameIn<T extends string> = T extends `${string}}${string}` ? never : Exclude<Trim<T>, "">;

/** The names between `{{` and `}}`. Any name, for a template whose text is not known at compile time. */
export type ExtractVariableNames<T extends string, Found extends string = never> = string extends T
  ? string
  : T extends `${string}{{${infer Inside}}}${infer Rest}`
    ? ExtractVariableNames<Rest, Found | NameIn<AfterLastBrace<Inside>>>
    : Found;

export type TemplateVariables<T extends string> = Record<ExtractVariableNames<T>, AllowedVariableValue>;

/** A template, with a default for each of its variables. */
export type PromptTemplate<T extends string> = { template: T } & (string extends T
  ? { variables?: TemplateVariables<T> }
  : [ExtractVariableNames<T>] extends [never]
    ? { variables?: Record<string, never> }
    : { variables: TemplateVariables<T> });

export type PromptCreator<T extends string> = (variables?: Partial<TemplateVariables<T>>) => string;

const PLACEHOLDER = /\{\{([^{}]*)\}\}/g;

/** Makes a function that fills in a template. Values go in as they are, so a `{{name}}` inside one is only text. */
export function createPrompt<T extends string>({ template, variables }: PromptTemplate<T>): PromptCreator<T> {
  const defaults = new Map(Object.entries(variables ?? {}));
  return (overrides) => {
    const given = new Map(Object.entries(overrides ?? {}));
    return template.replace(PLACEHOLDER, (placeholder, inside: string) => {
      const name = inside.trim();
      if (name === "") return placeholder;
      return String((given.get(name) === undefined ? defaults : given).get(name) ?? "");
    });
  };
}
