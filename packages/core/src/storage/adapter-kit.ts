export { checkKey, isKey } from "./check-key.ts";
export { AppendNotices, type Subscribe, type Subscription } from "./kit/append-notices.ts";
export { CallsInFlight } from "./kit/calls-in-flight.ts";
export { checkQuery, compareKeys, couldMatch } from "./kit/check-reads.ts";
export {
  checkAppend,
  checkConversation,
  checkRecord,
  checkRun,
  checkTime,
  type EncodedMessage,
  encodeMessages,
  sortableTitle,
} from "./kit/check-writes.ts";
export { LogFollowers, type LogPage, type LogSource } from "./kit/log-followers.ts";
export { type RecordPosition, readCursor, toRecordPage } from "./kit/record-page.ts";
export { claimWhenUnchanged, isFinished } from "./kit/run-rules.ts";
export {
  conversationExists,
  conversationNotFound,
  formatTooNew,
  leaseLost,
  runExists,
  storageFailed,
  storageUnavailable,
} from "./kit/storage-errors.ts";
export { checkVector, checkVectorItems } from "./kit/vectors.ts";
export { withinTime } from "./kit/within-time.ts";
export { updateRecord } from "./update-record.ts";
