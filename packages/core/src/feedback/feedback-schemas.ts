import { z } from "zod/v4";

export const MAX_TEXT = 10_000;

function build() {
  const name = z.string().min(1).max(128);
  const amount = z.number().nonnegative().optional();
  const config = z.discriminatedUnion("type", [
    z.object({
      type: z.literal("categorical"),
      categories: z
        .array(z.object({ value: z.number(), label: z.string().max(200).optional() }))
        .min(1)
        .max(100)
        .refine((all) => new Set(all.map(({ value }) => value)).size === all.length, "two categories share a value"),
    }),
    z
      .object({ type: z.literal("continuous"), min: z.number().optional(), max: z.number().optional() })
      .refine(({ min = -Infinity, max = Infinity }) => min <= max, "min is above max"),
    z.object({ type: z.literal("freeform") }),
  ]);
  const expiresIn = z.strictObject({ days: amount, hours: amount, minutes: amount, seconds: amount });
  const score = z.number().nullish();
  const comment = z.string().max(MAX_TEXT).nullish();
  const source = z.string().min(1).max(40).optional();
  const rating = z.object({ score, value: z.unknown().optional(), comment, feedbackSourceType: source });
  const ratingBody = z.object({ score, value: z.unknown().optional(), comment, feedback_source_type: source });
  const description = z.string().max(1000).optional();
  return {
    name,
    rating,
    options: z.object({
      key: name.optional(),
      feedbackConfig: config.nullish(),
      expiresIn: expiresIn.optional(),
      expiresAt: z.union([z.date(), z.iso.datetime({ offset: true })]).optional(),
    }),
    feedback: rating.extend({
      traceId: name,
      key: name,
      feedbackConfig: config.nullish(),
      userId: z.string().optional(),
    }),
    key: z.object({ key: name, feedbackConfig: config, description }),
    ratingBody,
    feedbackBody: ratingBody.extend({
      trace_id: name,
      key: name,
      feedback_config: config.nullish(),
      user_id: z.string().optional(),
    }),
    tokenBody: z.object({
      trace_id: name,
      feedback_key: name,
      feedback_config: config.nullish(),
      expires_in: expiresIn.optional(),
      expires_at: z.iso.datetime({ offset: true }).optional(),
      user_id: z.string().optional(),
    }),
    keyBody: z.object({ feedback_config: config, description }),
    listQuery: z.object({
      // The parameter `key` carries the console key.
      feedback_key: name.optional(),
      trace_id: name.optional(),
      agent_id: z.string().optional(),
      user_id: z.string().optional(),
      conversation_id: z.string().optional(),
      feedback_source_type: source,
      limit: z.coerce.number().int().min(1).max(1000).optional(),
      cursor: z.string().optional(),
    }),
  };
}

let built: ReturnType<typeof build> | undefined;

/** Built on first use, so that importing core does not pay for them. */
export function schemas(): ReturnType<typeof build> {
  built ??= build();
  return built;
}
