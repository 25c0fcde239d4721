import { isKey, isObject } from "@keelson/core/adapter";
import { z } from "zod/v4";

const MAX_PARTS = 1000;

/** Protobuf's JSON rules, which clients of both versions rely on: `task_id` is `taskId`, and `null` is absent. */
export function fields<Shape extends z.ZodRawShape>(shape: Shape) {
  const normalize = (given: unknown) => {
    if (!isObject(given)) return given;
    const read = (name: string) => given[name] ?? given[name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`)];
    return Object.fromEntries(Object.keys(shape).flatMap((name) => (read(name) == null ? [] : [[name, read(name)]])));
  };
  return z.preprocess(normalize, z.object(shape));
}

/** Refuses a list that is too long before it looks at any item. */
export function listOf<Item extends z.ZodType>(item: Item, max: number, min = 0) {
  return z
    .array(z.unknown())
    .min(min)
    .max(max)
    .pipe(z.array(item) as z.ZodType<z.output<Item>[], unknown[]>);
}

export function oneOf(...names: string[]): [(value: object) => boolean, string] {
  return [(value) => names.filter((name) => name in value).length === 1, `expected exactly one of ${names.join(", ")}`];
}

/** Short enough that a tenant and a context id fit into one storage key. */
export const optionalId = z
  .string()
  .refine((text) => isKey(`${text}/${text}`), "expected at most 255 bytes of well-formed text, with no U+0000");
export const id = optionalId.refine((text) => text.trim() !== "", "expected an id that is not empty");
export const metadata = z.custom<Record<string, unknown>>(isObject, "expected an object").optional();
export const base64 = z
  .string()
  .refine((text) => !/[^\w+/\r\n-]/.test(text.replace(/={0,2}\s{0,2}$/, "")), "expected base64");
export const url = z.string().refine((text) => URL.canParse(text), "expected an absolute URL");
export const names = listOf(z.string(), 100).optional();
export const count = z
  .preprocess((given) => (typeof given === "string" && /^-?\d+$/.test(given) ? Number(given) : given), z.int().min(0))
  .optional();

const headerText = z
  .string()
  .max(4096)
  .regex(/^[\x20-\x7e]*$/, "expected printable ASCII, as it is sent in a header");
export const scheme = z
  .string()
  .max(100)
  .regex(/^[\w!#$%&'*+.^`|~-]+$/, "expected a scheme's name, such as Bearer");
export const credentials = headerText.optional();
export const webhook = { id: optionalId.optional(), url: url.max(2048), token: headerText.optional() };

export function messageOf<Part extends z.ZodType>(role: z.ZodType, part: Part) {
  return {
    messageId: id,
    role,
    parts: listOf(part, MAX_PARTS, 1),
    taskId: optionalId.optional(),
    contextId: optionalId.optional(),
    referenceTaskIds: listOf(id, 100).optional(),
    extensions: names,
    metadata,
  };
}
