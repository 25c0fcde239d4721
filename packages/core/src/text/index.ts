// `@keelson/core/text`: reading files as people and spreadsheets save them.
export { type CsvLayout, type CsvLayoutOptions, findCsvLayout } from "./csv-layout.ts";
export { type DecodeOptions, decodeText, decodeTextStream } from "./decode-text.ts";
