export { checkKey, isKey } from "./check-key.ts";
export { checkPaging, compareKeys, couldMatch } from "./kit/check-reads.ts";
export {
  checkAppend,
  checkConversation,
  checkRecord,
  checkRun,
  checkTime,
  type EncodedMessage,
  encodeMessages,
} from "./kit/check-writes.ts";
export { claimObstacle } from "./kit/claim-obstacle.ts";
export { LogFollowers, type LogPage, type LogSource } from "./kit/log-followers.ts";
export { type RecordPosition, readCursor, toRecordPage } from "./kit/record-page.ts";
export {
  conversationExists,
  conversationNotFound,
  formatTooNew,
  leaseLost,
  runExists,
  storageClosed,
  storageUnavailable,
} from "./kit/storage-errors.ts";
export { checkVector, checkVectorItems, unitVector } from "./kit/vectors.ts";
export { updateRecord } from "./update-record.ts";
