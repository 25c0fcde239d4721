import { buildScorer, type Scorer } from "@keelson/core";
import { lacking, parseContainer, toText } from "../values.ts";

const isContainer = (value: unknown) => typeof value === "object" && value !== null;

export const exactMatch: Scorer = buildScorer({ id: "exactMatch", label: "Exact match" })
  .score(({ payload: { output = null, expected } }) => {
    if (expected === undefined) return lacking("expected");
    const asJson = isContainer(output) || isContainer(expected);
    const formOf = (value: unknown) => toText(asJson ? parseContainer(value) : value);
    return Number(formOf(output) === formOf(expected));
  })
  .build();
