import { documentScript } from "../documents/document-library.ts";

/** An event's stream id is `SEQ-0`. The adapter's `ttl` applies only to a log that never got one of its own. */
export const APPEND = documentScript(`
local id = input.id
if not exists(id) then
  if #input.events == 0 then return 0 end
  write(id, input.created)
end
local last = tonumber(get(id, 'last'))
for _, event in ipairs(input.events) do
  last = last + 1
  redis.call('XADD', key('stream', id), string.format('%d-0', last), 'data', event)
end
redis.call('HSET', key('doc', id), 'last', last)
if input.expiresAt then
  redis.call('HSET', key('doc', id), 'ownTtl', 1)
  expire(id, input.expiresAt)
elseif not get(id, 'ownTtl') then
  expire(id, input.defaultExpiresAt)
end
-- A user who may not publish can still append. Followers then find the events by polling.
redis.pcall('PUBLISH', input.channel, id)
return last`);

/** Answers the generation, and then the events. */
export const READ_EVENTS = documentScript(`
local reply = { get(input.id, 'generation') }
if input.limit == 0 then return reply end
for _, entry in ipairs(redis.call('XRANGE', key('stream', input.id), input.from, '+', 'COUNT', input.limit)) do
  reply[#reply + 1] = entry[2][2]
end
return reply`);
