// `@keelson/core/text`: reading files as people and spreadsheets save them. It loads nothing else, the AI SDK included,
// so the error class and the option checks that such readers need are offered here too.
export { checkChoice } from "./errors/check-choice.ts";
export { checkInteger } from "./errors/check-number.ts";
export { KeelsonError } from "./errors/keelson-error.ts";
export { type CsvLayout, type CsvLayoutOptions, findCsvLayout } from "./text/csv-layout.ts";
export { type DecodeOptions, decodeText, decodeTextStream } from "./text/decode-text.ts";
