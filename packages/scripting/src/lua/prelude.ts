import { MAX_STRING_BYTES } from "./budget.ts";

export const PRELUDE_NAME = "sandbox";

/** Library functions run in C, where no hook can stop them, so each is charged for its worst case beforehand. */
const GUARDS = `
local find, gmatch, gsub, match, rep, sub = string.find, string.gmatch, string.gsub, string.match, string.rep, string.sub
local concat, insert, move, remove, unpack = table.concat, table.insert, table.move, table.remove, table.unpack

local function classEnd(pattern, at)
  local first = sub(pattern, at, at)
  if first == "%" then return at + 1 end
  if first ~= "[" then return at end
  at = at + (sub(pattern, at + 1, at + 1) == "^" and 2 or 1)
  repeat at = at + (sub(pattern, at, at) == "%" and 2 or 1) until at > #pattern or sub(pattern, at, at) == "]"
  return at
end

local function longestRun(text, class)
  if class == "." then return #text end
  spend(#text * #class / 4)
  local longest = 0
  for from, to in gmatch(text, "()" .. class .. "+()") do longest = math.max(longest, to - from) end
  return longest
end

-- Backtracking may try every length of every repetition, from every start.
local function chargeMatch(text, pattern, isAnchored)
  text, pattern = tostring(text), tostring(pattern)
  local tries, work, at = isAnchored and 1.0 or #text + 1.0, 0.0, 1
  while at <= #pattern do
    local last = classEnd(pattern, at)
    local class, suffix = sub(pattern, at, last), sub(pattern, last + 1, last + 1)
    if class == "%b" or find(class, "^%%%d") then
      work, last = work + tries * #text, last + (class == "%b" and 2 or 0)
    elseif class ~= "(" and class ~= ")" and find(suffix, "^[*+?-]") then
      tries, last = tries * (suffix == "?" and 2 or longestRun(text, class) + 1), last + 1
    end
    work, at = work + tries * #class, last + 1
  end
  spend(work / 4)
end

local function isAnchored(pattern) return sub(tostring(pattern), 1, 1) == "^" end

function string.find(text, pattern, from, isPlain)
  if isPlain then spend(#tostring(text) * (#tostring(pattern) + 8) / 64) else chargeMatch(text, pattern, isAnchored(pattern)) end
  return find(text, pattern, from, isPlain)
end
function string.match(text, pattern, from) chargeMatch(text, pattern, isAnchored(pattern)) return match(text, pattern, from) end
function string.gmatch(text, pattern, from) chargeMatch(text, pattern, false) return gmatch(text, pattern, from) end
function string.gsub(text, pattern, with, limit)
  chargeMatch(text, pattern, isAnchored(pattern))
  if type(with) == "string" then spend(#tostring(text) * #with / 32) end
  return gsub(text, pattern, with, limit)
end
function string.rep(text, count, between)
  local bytes = (#tostring(text) + #tostring(between or "") + 0.0) * count
  if bytes > ${MAX_STRING_BYTES} then error("a string holds ${MAX_STRING_BYTES} bytes at most", 2) end
  spend(math.max(0, count / 4))
  return rep(text, count, between)
end
string.dump, string.pack, string.packsize, string.unpack = nil

-- The length is read once: a __len could otherwise give the guard one answer and the library another.
local function lengthOf(list)
  if type(list) ~= "table" then error("table expected, got " .. type(list), 3) end
  local meta = rawmetatable(list)
  if meta and rawget(meta, "__len") then error("the table library takes no table that has __len", 3) end
  return #list
end
local function chargeRange(from, to) spend(math.max(0, to + 0.0 - from)) end

function table.insert(list, ...)
  local length = lengthOf(list)
  if select("#", ...) > 1 then chargeRange(..., length) end
  return insert(list, ...)
end
function table.remove(list, at)
  local length = lengthOf(list)
  chargeRange(at or length, length)
  return remove(list, at or length)
end
function table.move(list, from, to, ...) chargeRange(from, to) return move(list, from, to, ...) end
function table.unpack(list, from, to) to = to or lengthOf(list) chargeRange(from or 1, to) return unpack(list, from, to) end
function table.concat(list, between, from, to)
  to = to or lengthOf(list)
  chargeRange(from or 1, to)
  return concat(list, between, from, to)
end

-- A merge sort: Lua's own picks its pivots by the clock.
function table.sort(list, isBefore)
  isBefore = isBefore or function(a, b) return a < b end
  local function sort(low, high)
    if low >= high then return end
    local middle = (low + high) // 2
    sort(low, middle)
    sort(middle + 1, high)
    local left, taken, right = move(list, low, middle, 1, {}), 1, middle + 1
    for at = low, high do
      if taken > middle - low + 1 then break end
      if right <= high and isBefore(list[right], left[taken]) then list[at], right = list[right], right + 1
      else list[at], taken = left[taken], taken + 1 end
    end
  end
  sort(1, lengthOf(list))
end
`;

/**
 * Runs once, with the real globals. It is given the game's functions, Lua's libraries and three functions of the
 * machine, and returns what the machine needs of it.
 */
export const PRELUDE = `
local game, spend, chunkOf, rawmetatable, math, string, table, utf8 = ...
${GUARDS}
function math.pow(base, power) return base ^ power end
getmetatable("").__metatable = false

local libraries = { math = math, os = {}, string = string, table = table, utf8 = utf8 }
local shared = {
  _VERSION = _VERSION, assert = assert, error = error, getmetatable = getmetatable, ipairs = ipairs, next = next,
  pairs = pairs, pcall = pcall, rawequal = rawequal, rawget = rawget, rawlen = rawlen, rawset = rawset,
  select = select, tonumber = tonumber, tostring = tostring, type = type,
}
for name, bound in pairs(game) do
  local library, member = match(name, "^(%w+)%.(%w+)$")
  if library then libraries[library][member] = bound else shared[name] = bound end
end

-- Lua runs finalizers, and the handler of an error that a hook raised, with hooks switched off.
function shared.setmetatable(object, meta)
  if type(meta) == "table" and (rawget(meta, "__gc") ~= nil or rawget(meta, "__mode") ~= nil) then
    error("__gc and __mode are not available", 2)
  end
  return setmetatable(object, meta)
end
function shared.xpcall(action, handler, ...)
  local function finish(isOk, ...)
    if isOk then return true, ... end
    return false, select(2, pcall(handler, ...))
  end
  return finish(pcall(action, ...))
end

local function viewOf(target) return { __index = target, __metatable = false } end
local sharedView, libraryViews = viewOf(shared), {}
for name, library in pairs(libraries) do libraryViews[name] = viewOf(library) end

local function load(chunk)
  local globals, required = setmetatable({}, sharedView), {}
  for name, view in pairs(libraryViews) do globals[name] = setmetatable({}, view) end
  globals._G = globals
  function globals.dofile(path) return chunkOf(path)(globals) end
  function globals.require(name)
    local module = chunkOf(name)
    if required[module] == nil then
      required[module] = true
      local result = module(globals, name)
      if result ~= nil then required[module] = result end
    end
    return required[module]
  end
  chunk(globals)
  -- EQ2Emu binds its functions after a script has loaded, so they win over the script's own of the same name.
  for name in next, globals do
    if game[name] then globals[name] = nil end
  end
  return globals
end

return setmetatable({}, { __mode = "v" }), load, function(kib) return collectgarbage("step", kib) end
`;
