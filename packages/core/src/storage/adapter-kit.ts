export { checkKey, isKey } from "./check-key.ts";
export { updateRecord } from "./update-record.ts";
