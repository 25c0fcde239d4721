/** The owner of what a caller with no `userId` stores. No real user can have this id. */
export const ANONYMOUS = "";

// The record collections that belong to conversations. Their names are part of the stored format.
export const APPROVALS = "approvals";
export const SUMMARIES = "summaries";
export const CONVERSATION_NOTES = "working-memory.conversation";
export const USER_NOTES = "working-memory.user";
