import { isKey } from "@keelson/core/adapter";
import { z } from "zod/v4";

const MAX_PAGE = 1000;

/** A `userId` may be empty, which names the anonymous owner. */
export const userId = z.string().refine(isKey, "expected at most 512 bytes of well-formed text, without U+0000");
export const id = userId.min(1);
export const fields = z.record(z.string(), z.unknown());

/** Cuts a list before its items are checked, so that a huge one cannot yield a huge list of issues. */
export function listOf<Item extends z.ZodType>(item: Item, max: number) {
  return z.preprocess((value) => (Array.isArray(value) ? value.slice(0, max + 1) : value), z.array(item).max(max));
}

/** A query's `a,b,c`. */
export function commaList<Item extends z.ZodType<string, string>>(item: Item) {
  return z
    .string()
    .transform((text) => text.split(","))
    .pipe(z.array(item));
}

export const count = z.coerce.number().int().min(0);
export const limit = (usual: number) => z.coerce.number().int().min(1).max(MAX_PAGE).default(usual);

/** ISO 8601, or milliseconds since 1970. */
export const time = z
  .string()
  .regex(/^(\d+|\d{4}-\d\d-\d\d(T.+)?)$/, "expected an ISO 8601 time")
  // An offset's plus sign arrives as a space unless the client escaped it.
  .transform((text) => new Date(/^\d+$/.test(text) ? Number(text) : text.replace(" ", "+")))
  .refine((date) => !Number.isNaN(date.getTime()), "expected an ISO 8601 time");

export const forUser = z.object({ userId: userId.optional() });

export const flag = z.enum(["true", "false"]).transform((text) => text === "true");
