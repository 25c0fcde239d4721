import { documentScript } from "../documents/document-library.ts";

/** Message ids by sequence number; `TIME ROLE` by id; and the encoded message by id. */
export const MESSAGE_PARTS = ["order", "headers", "messages"];

const KEYS = `
local id = input.id
local order, headers, messages = key('order', id), key('headers', id), key('messages', id)
`;

export const SAVE_MESSAGES = documentScript(`${KEYS}
if not exists(id) then
  if not input.created then return 0 end
  write(id, input.created)
end
if get(id, 'f:user') ~= input.userId then return 0 end
write(id, input.touched)
for _, message in ipairs(input.messages) do
  local header = redis.call('HGET', headers, message.id)
  if not header then redis.call('ZADD', order, redis.call('HINCRBY', key('doc', id), 'lastSeq', 1), message.id) end
  redis.call('HSET', headers, message.id, (header or input.touched.updatedAt):match('%S+') .. ' ' .. message.role)
  redis.call('HSET', messages, message.id, message.text)
end
expire(id, input.expiresAt)
return 1`);

/** Answers `[seq, time, message]` for each match, newest first. */
export const GET_MESSAGES = documentScript(`${KEYS}
local found, limit, roles = {}, input.limit or math.huge, {}
if input.userId and get(id, 'f:user') ~= input.userId then return found end
for _, role in ipairs(input.roles or {}) do roles[role] = true end

local function consider(messageId, seq)
  if #found >= limit then return end
  local time, role = redis.call('HGET', headers, messageId):match('(%S+) (.*)')
  if input.roles and not roles[role] then return end
  if tonumber(time) <= (input.after or -math.huge) or tonumber(time) >= (input.before or math.huge) then return end
  found[#found + 1] = { seq, time, redis.call('HGET', messages, messageId) }
end

local low, high = input.afterSeq or 0, input.beforeSeq or 2 ^ 53
if input.ids then
  local chosen = {}
  for _, messageId in ipairs(input.ids) do
    local seq = tonumber(redis.call('ZSCORE', order, messageId))
    if seq and seq > low and seq < high then chosen[#chosen + 1] = { messageId, seq } end
  end
  table.sort(chosen, function(a, b) return a[2] > b[2] end)
  for _, pair in ipairs(chosen) do consider(pair[1], pair[2]) end
  return found
end
while #found < limit do
  local page = redis.call('ZREVRANGEBYSCORE', order, string.format('(%.17g', high), string.format('(%.17g', low),
    'WITHSCORES', 'LIMIT', 0, math.min(limit, 500))
  if #page == 0 then break end
  for at = 1, #page, 2 do consider(page[at], tonumber(page[at + 1])) end
  high = tonumber(page[#page])
end
return found`);

export const DELETE_MESSAGES = documentScript(`${KEYS}
local before = redis.call('ZCARD', order)
if not input.ids then redis.call('UNLINK', order, headers, messages) end
for _, messageId in ipairs(input.ids or {}) do
  redis.call('ZREM', order, messageId)
  redis.call('HDEL', headers, messageId)
  redis.call('HDEL', messages, messageId)
end
return before - redis.call('ZCARD', order)`);
