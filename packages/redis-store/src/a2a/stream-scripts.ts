import { script } from "../connection/script.ts";
import { KEEP } from "./run-script.ts";

/** A group starts at the stream's first event, so a consumer that comes late misses nothing. */
const JOIN = `
if redis.call("EXISTS", KEYS[1]) == 0 then return {} end
redis.pcall("XGROUP", "CREATE", KEYS[1], input.group, "0")`;

export const ADD = script(`${KEEP}
if input.maxLength then redis.call("XADD", KEYS[1], "MAXLEN", input.maxLength, "*", "event", input.event)
else redis.call("XADD", KEYS[1], "*", "event", input.event) end
keep(KEYS[1])
return redis.call("PUBLISH", KEYS[1], "")`);

export const TAKE = script(`${JOIN}
local found = redis.call("XREADGROUP", "GROUP", input.group, input.consumer, "COUNT", 1, "STREAMS", KEYS[1], ">")
return found and found[1][2] or {}`);

export const ACKNOWLEDGE = script(`return redis.call("XACK", KEYS[1], input.group, input.id)`);

export const RECLAIM = script(`${JOIN}
local claimed = {}
for _, pending in ipairs(redis.call("XPENDING", KEYS[1], input.group, "IDLE", input.minIdleMs, "-", "+", input.count + input.held)) do
  if pending[2] ~= input.consumer and #claimed < input.count then
    local entry = redis.call("XCLAIM", KEYS[1], input.group, input.consumer, 0, pending[1])[1]
    if entry then table.insert(claimed, entry) end
  end
end
return claimed`);

export const REPLAY = script(`return redis.call("XRANGE", KEYS[1], input.from, "+", "COUNT", input.limit)`);

export const DELETE = script(`return redis.call("DEL", KEYS[1])`);
