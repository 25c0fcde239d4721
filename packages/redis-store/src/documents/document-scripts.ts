import { documentScript } from "./document-library.ts";

export const READ = documentScript("return read(input.id)");

export const CHANGE = documentScript(`
if exists(input.id) ~= input.exists or not has(input.id, input.expected) then return end
write(input.id, input.fields)
expire(input.id, input.expiresAt)
return read(input.id)`);

export const REMOVE = documentScript("return has(input.id, input.expected) and remove(input.id) or 0");

const SEARCH = String.raw`
local function idOf(member) return member:sub(member:find('\0', 1, true) + 1) end
local function size(index) return redis.call('ZLEXCOUNT', index, input.min, input.max) end

-- Walks the smallest of the facets' indexes, and looks each member up in the others.
local function search(facets, wanted)
  local indexes, found = {}, {}
  for at, facet in ipairs(facets) do indexes[at] = indexKey(input.order, facet) end
  table.sort(indexes, function(a, b) return size(a) < size(b) end)
  local command, from, to = 'ZRANGEBYLEX', input.min, input.max
  if input.descending then command, from, to = 'ZREVRANGEBYLEX', to, from end
  while #found < wanted do
    local members = redis.call(command, indexes[1], from, to, 'LIMIT', 0, math.min(500, wanted + 10))
    if #members == 0 then break end
    for _, member in ipairs(members) do
      local matches = #found < wanted
      for at = 2, #indexes do matches = matches and redis.call('ZSCORE', indexes[at], member) end
      if matches and input.below then
        matches = tonumber(get(idOf(member), input.below.field)) < input.below.value
      end
      if matches then found[#found + 1] = member end
    end
    from = '(' .. members[#members]
  end
  return found
end

local function searchAll(wanted)
  if #input.anyOf == 1 then return search(input.anyOf[1], wanted) end
  local found, position = {}, {}
  for _, facets in ipairs(input.anyOf) do
    for _, member in ipairs(search(facets, wanted)) do
      found[#found + 1] = member
      -- Lua compares text by the server's locale, so the order is taken from the index.
      position[member] = redis.call(input.descending and 'ZREVRANK' or 'ZRANK', indexKey(input.order, 'all'), member)
    end
  end
  table.sort(found, function(a, b) return position[a] < position[b] end)
  return found
end
`;

export const LIST = documentScript(`${SEARCH}
local found, page = searchAll(input.offset + input.limit), {}
for at = input.offset + 1, math.min(#found, input.offset + input.limit) do page[#page + 1] = read(idOf(found[at])) end
return page`);

export const COUNT = documentScript(`${SEARCH}
local total = 0
for _, facets in ipairs(input.anyOf) do
  local exact = #facets == 1 and not input.below
  total = total + (exact and size(indexKey(input.order, facets[1])) or #search(facets, math.huge))
end
return total`);

export const REMOVE_MANY = documentScript(`${SEARCH}
local found = searchAll(input.limit)
for _, member in ipairs(found) do remove(idOf(member)) end
return #found`);
