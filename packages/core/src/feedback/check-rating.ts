import { toJsonText } from "../codec/to-json-value.ts";
import { ValidationError } from "../schema/validate.ts";
import type { Feedback, FeedbackConfig, Rating } from "./feedback.ts";
import { MAX_TEXT } from "./feedback-schemas.ts";

type Checked = Pick<Feedback, "score" | "value" | "comment">;

/** Holds a rating to its key's config. A category may be given by score or by label, and is stored with both. */
export function checkRating(key: string, config: FeedbackConfig | undefined, rating: Rating): Checked {
  const invalid = (field: string, message: string) =>
    new ValidationError("FEEDBACK_INVALID", `Bad feedback for "${key}"`, [{ field, message }]);
  const valueText = toJsonText(rating.value ?? null);
  if (valueText.length > MAX_TEXT) throw invalid("value", `expected at most ${MAX_TEXT} characters of JSON`);
  const value: Checked["value"] = JSON.parse(valueText);
  const score = rating.score ?? null;
  const comment = typeof rating.comment === "string" && rating.comment !== "" ? rating.comment : null;

  if (config?.type === "categorical") {
    const { categories } = config;
    const byValue = categories.find((category) => category.label === value || category.value === value);
    const chosen = score === null ? byValue : categories.find((category) => category.value === score);
    const choices = categories.map((category) => `${category.value}${category.label ? ` (${category.label})` : ""}`);
    if (!chosen) throw invalid("score", `expected one of ${choices.join(", ")}`);
    if (byValue && byValue !== chosen) throw invalid("value", `names another category than the score ${score}`);
    return { score: chosen.value, value: value ?? chosen.label ?? null, comment };
  }
  if (config?.type === "continuous") {
    const { min = -Infinity, max = Infinity } = config;
    if (score === null || score < min || score > max) throw invalid("score", `expected a number from ${min} to ${max}`);
  }
  if (config?.type === "freeform" && score !== null) throw invalid("score", "this key takes only text");
  if (score === null && value === null && comment === null) throw invalid("", "expected a score, a value or a comment");
  return { score, value, comment };
}
