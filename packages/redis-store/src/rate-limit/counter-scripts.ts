import type { RateLimitStrategy } from "@keelson/core";
import { type Script, script } from "../connection/script.ts";

/** `decide` sets `allowed`, `remaining`, `retryAfter` and `resetAfter`. A counter's key lives until its reset. */
function counter(decide: string): Script {
  return script(`
local key, limit, window, cost = KEYS[1], input.limit, input.windowMs, input.cost
local clock = redis.call('TIME')
local now = input.now or clock[1] * 1000 + math.floor(clock[2] / 1000)
local allowed, remaining, retryAfter, resetAfter
${decide}
if allowed and cost > 0 then redis.call('PEXPIRE', key, string.format('%.0f', resetAfter + 1)) end
return { allowed and 1 or 0, math.max(0, remaining), allowed and 0 or retryAfter, resetAfter }`);
}

const FIXED_WINDOW = counter(`
local state = redis.call('HMGET', key, 'used', 'closesAt')
local used, closesAt = tonumber(state[1]) or 0, tonumber(state[2]) or 0
if now >= closesAt then used, closesAt = 0, now + window end
allowed = used < limit
if allowed and cost > 0 then
  used = used + cost
  redis.call('HSET', key, 'used', used, 'closesAt', closesAt)
end
remaining = limit - used
resetAfter = used == 0 and 0 or closesAt - now
retryAfter = resetAfter`);

/** A list of the times at which the counted requests leave the window. */
const SLIDING_WINDOW = counter(`
local function leavesAt(index) return tonumber(redis.call('LINDEX', key, index)) end
while (leavesAt(0) or math.huge) <= now do redis.call('LPOP', key) end
allowed = redis.call('LLEN', key) < limit
if allowed and cost > 0 then redis.call('RPUSH', key, now + window) end
remaining = limit - redis.call('LLEN', key)
retryAfter = allowed or leavesAt(-limit) - now
resetAfter = (leavesAt(-1) or now) - now`);

/** A request adds `window` to a debt, of which each millisecond repays `limit`. */
const BUCKET = counter(`
local state = redis.call('HMGET', key, 'debt', 'at')
local debt = math.max(0, (tonumber(state[1]) or 0) - math.max(0, now - (tonumber(state[2]) or now)) * limit)
local excess = debt - (input.burst - 1) * window
allowed = excess <= 0
if allowed and cost > 0 then
  debt = debt + cost * window
  redis.call('HSET', key, 'debt', debt, 'at', now)
end
remaining = input.burst - math.ceil(debt / window)
retryAfter = math.ceil(excess / limit)
resetAfter = math.ceil(debt / limit)`);

export const counterScripts: Record<RateLimitStrategy, Script> = {
  fixed_window: FIXED_WINDOW,
  sliding_window: SLIDING_WINDOW,
  token_bucket: BUCKET,
  leaky_bucket: BUCKET,
};
