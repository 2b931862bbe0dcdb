-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Escapes = import("features/literals/escapes")
  local ReadLiteral = import("features/literals/read-literal")
  local Lualib = import("lualib", "_helpers")
  local Lexemes = import("tokenizer/lexemes", "_syntax")
  local Names = import("util/names", "_definition")
  local Notes = import("util/notes", "_messages")
  local Phrases = import("util/phrases", "_messages")
  local Strings = import("util/strings", "_core")
  local Tables = import("util/tables", "_helpers")

  -- src/cmdparse/features/literals/escapes.ts
  modules["features/literals/escapes"] = function(M)
    -- Reads the backslash escapes in the strings of a table, as Lua and JSON write them.

    -- For `quotes = false`: a table with each `\ ` made a space, as in `{w=1,\ h=2}` and `{"a\ b"}`.
    -- Spaces between the lexemes keep the length as it was, so that a marker finds its place.
    function M.withoutEscapedSpaces(text)
      local pieces = {}

      local position = 1

      while true do
        local kind, _, stop = Lexemes.lexemeAt(text, position)

        if kind == "end" then return table.concat(pieces) .. string.sub(text, position) end

        local piece = string.sub(text, position, stop)

        if kind == "run" and Strings.capture(text, "^\\[ \t]", stop) ~= "" then piece = string.sub(piece, 1, -2) end

        if kind == "string" then
          piece = string.gsub(
            piece,
            "\\(.)",
            function(it) return Strings.hasPattern(it, "[ \t]") and it or "\\" .. it end
          )
        end

        Lualib.arrayPush(pieces, piece, string.rep(" ", stop - position + 1 - #piece))

        position = stop + 1
      end
    end

    local SIMPLE = {
      a = "",
      b = "\b",
      f = "\f",
      n = "\n",
      r = "\r",
      t = "\t",
      v = "\v",
      ["\n"] = "\n",
      ["\\"] = "\\",
      ['"'] = '"',
      ["'"] = "'",
      ["/"] = "/",
    }

    local HEX4 = "%x%x%x%x"

    local function utf8Of(code)
      if code == nil or code > 1114111 or code >= 55296 and code < 57344 then return nil end

      if code < 128 then return string.char(code) end

      local tail, room = "", 64

      while code >= room do
        tail = string.char(128 + code % 64) .. tail

        code, room = math.floor(code / 64), math.floor(room / 2)
      end

      return string.char(256 - 2 * room + code) .. tail
    end

    -- JSON writes a character beyond 16 bits as two halves.
    local function readJsonCode(text, position)
      local high = tonumber(Strings.capture(text, "^u(" .. HEX4 .. ")", position), 16)

      local low = tonumber(Strings.capture(text, "^u" .. HEX4 .. "\\u([dD][c-fC-F]%x%x)", position), 16)

      if high == nil then return nil, 1 end

      if low == nil or high < 55296 or high >= 56320 then return high, 5 end

      return 65536 + (high - 55296) * 1024 + low - 56320, 11
    end

    -- What the text after a backslash stands for, if anything, and how long that text is.
    local function readEscape(text, position)
      local first = string.sub(text, position, position)

      if first == "z" then return "", #Strings.capture(text, "^z%s*", position) end

      local braced = Strings.capture(text, "^u{(%x%x?%x?%x?%x?%x?)}", position)

      if braced ~= "" then return utf8Of(tonumber(braced, 16)), #braced + 3 end

      if first == "u" then
        local code, length = readJsonCode(text, position)

        return utf8Of(code), length
      end

      local digits = Strings.capture(text, first == "x" and "^x%x%x" or "^%d%d?%d?", position)

      if digits == "" then return SIMPLE[first], Strings.characterLength(text, position) end

      local byte = tonumber(first == "x" and "0" .. digits or digits) or math.huge

      local value
      if byte > 255 then
        value = nil
      else
        value = string.char(byte)
      end
      return value, #digits
    end

    -- Returns the string that stands between two quotes, or the place of an unknown escape.
    function M.unescape(text, span)
      local start = span.start
      local stop = span.stop

      local inside = string.sub(text, start + 1, stop - 1)

      local pieces = {}

      local position = 1

      while true do
        local backslash = string.find(inside, "\\", position, true)

        pieces[#pieces + 1] = string.sub(inside, position, (backslash or 0) - 1)

        if backslash == nil then return table.concat(pieces) end

        local meant, length = readEscape(inside, backslash + 1)

        if meant == nil then return { start = start + backslash, stop = start + backslash + length } end

        pieces[#pieces + 1] = meant

        position = backslash + 1 + length
      end
    end
  end

  -- src/cmdparse/features/literals/literal-value.ts
  modules["features/literals/literal-value"] = function(M)
    -- What the core asks of the type "literal": a value, the spelling of a candidate, and the words
    -- for a problem.

    -- A whole table goes in as it is. Other text that starts with `{` would take the words after it.
    function M.literalSlot(slot, word)
      local function judge(text)
        local verdict = slot.judge(text)

        local value = string.sub(text, #slot.head + 1)

        if verdict == "never" or not Strings.startsWith(value, "{") then return verdict end

        local isTable = verdict == "unquoted" and word.quoting == nil and ReadLiteral.readLiteral(value).problem == nil

        return isTable and "verbatim" or "quoted"
      end

      return Lualib.objectAssign({}, slot, { judge = judge })
    end

    M.LITERAL_PROBLEMS = {
      unexpected = function(text) return "unexpected " .. Phrases.quoted(text) end,
      unclosed = function() return 'the closing "}" is missing' end,
      open_string = function() return "a string is not closed" end,
      escape = function(text) return "unknown escape " .. Phrases.quoted(text) end,
      deep = function() return "a table can be only " .. tostring(Tables.MAX_DEPTH) .. " deep" end,
      ["nil"] = function() return "a list cannot hold nil" end,
      twice = function(text) return "the key " .. Phrases.shown(text) .. " is given twice" end,
    }

    -- Asks the author's `resolve`, but not about the leaves that are the values of declared keys.
    local function resolverOf(resolve, declared)
      return function(word, start)
        if Lualib.arraySome(declared, function(_, it) return it.start <= start and start <= it.stop end) then
          return word
        end

        local succeeded, value, reason = pcall(resolve, word)

        if not succeeded then return nil, Notes.messageOf(value) end

        if type(value) == "table" then Tables.leafTables[value] = true end

        if value == nil and reason == nil then return word end

        return value, Notes.messageOf(reason)
      end
    end

    -- The value of a word. Text that was quoted is a string: `"true"` gives "true".
    function M.literalOf(text, spelling, resolve)
      local quote = spelling.quote
      local marks = spelling.marks
      if marks == nil then marks = "" end
      local declared = spelling.declared
      if declared == nil then declared = {} end

      local isEscapedBrace = Strings.startsWith(marks, "\\") and Strings.startsWith(text, "{")

      if quote ~= nil or isEscapedBrace then return { value = text } end

      return ReadLiteral.readLiteral(text, false, resolve and resolverOf(resolve, declared))
    end
  end

  -- src/cmdparse/features/literals/read-literal.ts
  modules["features/literals/read-literal"] = function(M)
    -- Reads a literal as data. Nothing here, or anywhere else, evaluates it.

    local numberParts, numberOf, scalarOf, advance, stopAt, stopAtNext, skip, isUnquotedString, readScalar, readList, keyFrom, readTable, readValue, LARGEST
    function numberParts(text)
      local whole = Strings.capture(text, "^%-?([0-9]*)")

      local fraction = Strings.capture(text, "^%-?[0-9]*(%.[0-9]+)")

      local exponent = string.sub(text, #Strings.capture(text, "^%-?") + #whole + #fraction + 1)
      -- With no sign and no dot, it could be a hash such as `1234e56`.
      local hasShape = exponent == ""
        or Strings.hasPattern(exponent, fraction == "" and "^[eE][-+][0-9]+$" or "^[eE][-+]?[0-9]+$")

      if not hasShape or whole .. fraction == "" then return end

      return whole, fraction
    end
    function numberOf(text)
      local whole, fraction = numberParts(text)
      if fraction == nil then fraction = "" end

      if whole == nil or Strings.hasPattern(whole, "^0.") or #whole > #LARGEST then return nil end

      if #whole == #LARGEST and whole .. fraction > LARGEST then return nil end

      local value = tonumber(text) or math.huge

      if math.abs(value) > 2 ^ 53 or value == 0 and Strings.hasPattern(whole .. fraction, "[1-9]") then return nil end
      -- "-0" would keep its sign.
      return value == 0 and 0 or value
    end
    function scalarOf(text)
      if text == "true" or text == "false" then return text == "true" end

      if text == "nil" then return nil end
      return numberOf(text) or text
    end
    function advance(cursor)
      cursor.reach = cursor.stop

      local value = { Lexemes.lexemeAt(cursor.text, cursor.stop + 1) }
      cursor.kind = value[1]
      cursor.start = value[2]
      cursor.stop = value[3]
    end
    function stopAt(cursor, kind, start, stop, reason)
      if cursor.problem == nil then cursor.problem = { kind = kind, start = start, stop = stop, reason = reason } end

      local value = { "end", #cursor.text }
      cursor.kind = value[1]
      cursor.stop = value[2]
    end
    function stopAtNext(cursor)
      local kind = cursor.kind
      local start = cursor.start
      local stop = cursor.stop

      stopAt(cursor, kind == "end" and "unclosed" or (kind == "open_string" and kind or "unexpected"), start, stop)
    end
    function skip(cursor, kind)
      if cursor.kind ~= kind then return false end

      advance(cursor)

      return true
    end
    function isUnquotedString(text)
      for position = 1, #text do
        if
          not Names.isWordByte(string.byte(text, position))
          and not Strings.contains("-./*~@", string.sub(text, position, position))
        then
          return false
        end
      end

      return true
    end
    function readScalar(cursor)
      local kind = cursor.kind
      local text = cursor.text
      local start = cursor.start
      local stop = cursor.stop

      local source = string.sub(text, start, stop)

      local value

      if kind == "string" then
        local inside = Escapes.unescape(text, cursor)

        if type(inside) ~= "string" then return stopAt(cursor, "escape", inside.start, inside.stop) end

        value = inside
      elseif kind == "long_string" then
        local bracket = #Strings.capture(source, "^%[=*%[")

        value = string.sub(source, bracket + 1, -bracket - 1)
      elseif kind == "run" and (isUnquotedString(source) or (numberParts(source)) ~= nil) then
        local value2
        if source == "null" then
          value2 = nil
        else
          value2 = scalarOf(source)
        end
        value = value2
      else
        return stopAtNext(cursor)
      end

      advance(cursor)
      -- Before `=`, the word is a key's name.
      if kind ~= "run" or type(value) ~= "string" or cursor.kind == "=" or cursor.resolve == nil then return value end

      local resolved, reason = cursor.resolve(source, start)

      if resolved ~= nil then return resolved end

      return stopAt(cursor, "unresolved", start, stop, reason)
    end
    function readList(cursor, depth)
      local list = {}

      while not skip(cursor, "]") and cursor.problem == nil do
        local start = cursor.start

        local item = readValue(cursor, depth)

        if item == nil then
          stopAt(cursor, "nil", start, cursor.reach)
        else
          list[#list + 1] = item
        end

        if cursor.kind ~= "]" and not skip(cursor, ",") then stopAtNext(cursor) end
      end

      return list
    end
    function keyFrom(cursor, kind, start, value)
      if cursor.kind == ":" then return kind == "string" and value or nil end

      if cursor.kind ~= "=" then return nil end

      if kind == "run" then
        return (string.match(string.sub(cursor.text, start, cursor.reach), "^[A-Za-z_][A-Za-z0-9_]*$"))
      end

      local list = kind == "[" and value or {}

      local key
      if #list == 1 then
        key = list[1]
      else
        key = nil
      end
      -- NaN differs from itself, and can be no key.
      if Tables.isTable(key) or key ~= list[1] then return nil end
      return key
    end
    function readTable(cursor, depth)
      local entries = {}

      local places = {}

      local count = 0

      while not skip(cursor, "}") and cursor.problem == nil do
        local kind = cursor.kind
        local start = cursor.start
        -- The brackets of a key are no level of nesting.
        local value = readValue(cursor, kind == "[" and depth == Tables.MAX_DEPTH and depth - 1 or depth)

        local stop = cursor.reach

        local key = keyFrom(cursor, kind, start, value)

        local valueStart = start

        if key ~= nil then
          advance(cursor)

          valueStart = cursor.start

          value = readValue(cursor, depth)
        else
          count = count + 1
          key = count

          if value == nil then stopAt(cursor, "nil", start, stop) end

          if kind == "[" and depth == Tables.MAX_DEPTH then stopAt(cursor, "deep", start, start) end
        end

        if places[key] ~= nil then stopAt(cursor, "twice", start, stop) end

        places[key] = { start = valueStart, stop = cursor.reach }

        entries[key] = value

        if cursor.kind ~= "}" and not skip(cursor, ",") and not skip(cursor, ";") then stopAtNext(cursor) end
      end

      local places2 = cursor.places
      if places2 ~= nil then places2[entries] = places end

      return entries
    end
    function readValue(cursor, depth)
      local kind = cursor.kind
      local start = cursor.start

      if kind ~= "{" and kind ~= "[" then return readScalar(cursor) end

      if depth == Tables.MAX_DEPTH then return stopAt(cursor, "deep", start, start) end

      advance(cursor)

      return kind == "{" and readTable(cursor, depth + 1) or readList(cursor, depth + 1)
    end
    LARGEST = "9007199254740992"

    -- Reads a text that was not quoted.
    function M.readLiteral(text, keepsPlaces, resolve)
      if keepsPlaces == nil then keepsPlaces = false end

      if not Strings.startsWith(text, "{") then
        local scalar = scalarOf(text)

        if type(scalar) ~= "string" or resolve == nil then return { value = scalar } end

        local value, reason = resolve(text, 1)

        return value == nil and { problem = { kind = "unresolved", start = 1, stop = #text, reason = reason } }
          or { value = value }
      end

      local places = keepsPlaces and {} or nil

      local cursor = { text = text, places = places, resolve = resolve, kind = "{", start = 1, stop = 1, reach = 0 }

      local value = readValue(cursor, 0)

      if cursor.kind ~= "end" then stopAt(cursor, "unexpected", cursor.start, #text) end

      return cursor.problem == nil and { value = value, places = places } or { problem = cursor.problem }
    end

    -- The entry at a path of keys, in a literal that was read with its places.
    function M.leafAt(literal, path)
      local value = literal.value
      local places = literal.places

      local span

      for _, key in ipairs(path) do
        if type(value) ~= "table" then return nil end

        local item = places and places[value]
        span = item and item[key]

        value = value[key]
      end

      if span == nil or value == nil then return nil end
      return (Lualib.objectAssign({}, span, { value = value }))
    end
  end
end
