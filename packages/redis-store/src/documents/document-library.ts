import { type Script, script } from "../connection/script.ts";

/**
 * Conversations, runs, logs and records are all documents on a shelf. A shelf is a key prefix with a hash tag, so all
 * that one script touches is in one Cluster slot. A document is a hash in which two kinds of field are indexed:
 *
 * - `f:NAME` is a facet, which a query can ask to have a given value.
 * - `o:NAME` is the document's place in an order, as text that sorts by byte.
 *
 * Each pair of an order and a facet's value has a sorted set of `PLACE \0 ID`, as does each order with `all`. A
 * document may also have parts, which are keys of their own and go when it goes.
 */
const LIBRARY = String.raw`
local shelf, now = KEYS[1], input.now
local expiries = shelf .. ':expiries'

local function key(part, id) return shelf .. ':' .. part .. ':' .. id end
local function get(id, field) return redis.call('HGET', key('doc', id), field) end
local function read(id) return redis.call('HGETALL', key('doc', id)) end
local function exists(id) return redis.call('EXISTS', key('doc', id)) == 1 end
local function indexKey(order, facet) return key('by', order .. ':' .. facet) end

local function indexEntries(id)
  local facets, places, entries = { 'all' }, {}, {}
  for _, field in ipairs(redis.call('HKEYS', key('doc', id))) do
    local kind, name = field:sub(1, 2), field:sub(3)
    if kind == 'f:' then facets[#facets + 1] = name .. '=' .. get(id, field) end
    if kind == 'o:' then places[name] = get(id, field) .. '\0' .. id end
  end
  for order, member in pairs(places) do
    for _, facet in ipairs(facets) do entries[indexKey(order, facet)] = member end
  end
  return entries
end

-- Sets the fields, removes those given as false, and keeps the indexes in step.
local function write(id, fields)
  local before = indexEntries(id)
  for field, value in pairs(fields) do
    if value then redis.call('HSET', key('doc', id), field, value) end
  end
  for field, value in pairs(fields) do
    if not value then redis.call('HDEL', key('doc', id), field) end
  end
  local after = indexEntries(id)
  for index, member in pairs(before) do
    if after[index] ~= member then redis.call('ZREM', index, member) end
  end
  for index, member in pairs(after) do
    if before[index] ~= member then redis.call('ZADD', index, 0, member) end
  end
end

local function remove(id)
  for index, member in pairs(indexEntries(id)) do redis.call('ZREM', index, member) end
  for _, part in ipairs(input.parts) do redis.call('UNLINK', key(part, id)) end
  redis.call('ZREM', expiries, id)
  return redis.call('UNLINK', key('doc', id))
end

-- A time sets the expiry, false removes it, and nil leaves it. Redis frees the parts by itself a minute after that
-- time, even if no call comes to remove the document.
local function expire(id, at)
  if at == nil then return end
  if at then redis.call('ZADD', expiries, at, id) else redis.call('ZREM', expiries, id) end
  for _, part in ipairs(input.parts) do
    if at then
      redis.call('PEXPIRE', key(part, id), string.format('%.0f', math.max(0, at - now) + 60000))
    else
      redis.call('PERSIST', key(part, id))
    end
  end
end

-- Whether each field has its expected value, where false means unset.
local function has(id, expected)
  for field, value in pairs(expected) do
    if get(id, field) ~= value then return false end
  end
  return true
end

-- Expired documents go first, so no script ever sees one. A long backlog takes several calls.
local expired = redis.call('ZRANGEBYSCORE', expiries, '-inf', now, 'LIMIT', 0, 200)
for _, id in ipairs(expired) do remove(id) end
if #expired == 200 then return { ok = 'AGAIN' } end
`;

/** What a script answers when it has only cleared expired documents, and must be run again. */
export const AGAIN = "AGAIN";

/** A script that has the library's functions. It must return a number, a list or nothing. */
export function documentScript(body: string): Script {
  return script(LIBRARY + body);
}
