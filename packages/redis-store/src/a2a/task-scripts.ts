import { script } from "../connection/script.ts";

// KEYS[1] names one owner's tasks. Beside each task are sorted sets of "TIME:ID" for each filter of a listing, a hash
// that says which sets hold a task, and a sorted set of expiry times, through which expired tasks leave the others.

const LIBRARY = `
local base = KEYS[1]
local places, expiry = base .. ":places", base .. ":expiry"
local clock = redis.call("TIME")
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)
local function taskKey(id) return base .. ":task:" .. id end
local function unlist(id)
  local place = redis.call("HGET", places, id)
  if not place then return end
  place = cjson.decode(place)
  for _, list in ipairs(place.lists) do redis.call("ZREM", base .. list, place.member) end
  redis.call("HDEL", places, id)
  redis.call("ZREM", expiry, id)
end
local function purge(limit)
  for _, id in ipairs(redis.call("ZRANGEBYSCORE", expiry, "-inf", "(" .. now, "LIMIT", 0, limit)) do unlist(id) end
end
local function read(id)
  if input.json then return redis.call("JSON.GET", taskKey(id)) end
  local fields = redis.call("HMGET", taskKey(id), "form", "task")
  return fields[1] and '{"form":"' .. fields[1] .. '","task":' .. fields[2] .. '}'
end
if input.json then
  local probe = redis.pcall("JSON.TYPE", base .. ":probe")
  if type(probe) == "table" and probe.err then return redis.error_reply("ERR the JSON module is missing") end
end
`;

export const SAVE = script(`${LIBRARY}
local key = taskKey(input.id)
if input.json then redis.call("JSON.SET", key, "$", '{"form":"' .. input.form .. '","task":' .. input.task .. '}')
else redis.call("HSET", key, "form", input.form, "task", input.task) end
purge(100)
unlist(input.id)
local ends = input.ttl and string.format("%.0f", now + input.ttl * 1000)
if ends then redis.call("PEXPIREAT", key, ends) else redis.call("PERSIST", key) end
redis.call("HSET", places, input.id, cjson.encode({ lists = input.lists, member = input.member }))
redis.call("ZADD", expiry, ends or "+inf", input.id)
local last = redis.call("ZRANGE", expiry, -1, -1, "WITHSCORES")[2]
local function outlast(index)
  if last == "inf" then redis.call("PERSIST", index) else redis.call("PEXPIREAT", index, string.format("%.0f", last)) end
end
for _, list in ipairs(input.lists) do
  redis.call("ZADD", base .. list, 0, input.member)
  outlast(base .. list)
end
outlast(places)
outlast(expiry)
return 1`);

export const LOAD = script(`${LIBRARY} return read(input.id)`);

export const DELETE = script(`${LIBRARY}
unlist(input.id)
return redis.call("DEL", taskKey(input.id))`);

export const LIST_IDS = script(`${LIBRARY} return redis.call("ZRANGEBYSCORE", expiry, now, "+inf")`);

/** Replies with the total, then each member followed by its task. */
export const LIST = script(`${LIBRARY}
purge(-1)
local list = base .. input.list
local reply = { redis.call("ZLEXCOUNT", list, input.min, "+") }
for _, member in ipairs(redis.call("ZREVRANGEBYLEX", list, input.max, input.min, "LIMIT", 0, input.limit)) do
  table.insert(reply, member)
  table.insert(reply, read(string.sub(member, 18)) or "")
end
return reply`);
