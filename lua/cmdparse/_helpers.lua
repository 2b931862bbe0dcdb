-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Word, Strings = import("_core", "tokenizer/word", "util/strings")
  local JS = import("_helpers", "lualib")

  -- JavaScript's built-in functions, from TypeScriptToLua
  modules["lualib"] = function(M)
    function M.includes(self, searchElement, fromIndex)
      if fromIndex == nil then fromIndex = 0 end
      local len = #self
      local k = fromIndex
      if fromIndex < 0 then k = len + fromIndex end
      if k < 0 then k = 0 end
      for i = k + 1, len do
        if self[i] == searchElement then return true end
      end
      return false
    end

    function M.slice(self, first, last)
      local len = #self
      first = first or 0
      if first < 0 then
        first = len + first
        if first < 0 then first = 0 end
      else
        if first > len then first = len end
      end
      last = last or len
      if last < 0 then
        last = len + last
        if last < 0 then last = 0 end
      else
        if last > len then last = len end
      end
      local out = {}
      first = first + 1
      last = last + 1
      local n = 1
      while first < last do
        out[n] = self[first]
        first = first + 1
        n = n + 1
      end
      return out
    end

    function M.map(self, callbackfn)
      local result = {}
      for i = 1, #self do
        result[i] = callbackfn(self[i], i - 1)
      end
      return result
    end

    function M.assign(target, ...)
      local sources = { ... }
      for i = 1, #sources do
        local source = sources[i]
        if type(source) == "table" then
          for key in pairs(source) do
            target[key] = source[key]
          end
        end
      end
      return target
    end

    function M.some(self, callbackfn)
      for i = 1, #self do
        if callbackfn(self[i], i - 1) then return true end
      end
      return false
    end

    function M.filter(self, callbackfn)
      local result = {}
      local len = 0
      for i = 1, #self do
        if callbackfn(self[i], i - 1) then
          len = len + 1
          result[len] = self[i]
        end
      end
      return result
    end

    function M.isArray(value) return type(value) == "table" and (value[1] ~= nil or next(value) == nil) end

    function M.flatMap(self, callback)
      local result = {}
      local len = 0
      for i = 1, #self do
        local value = callback(self[i], i - 1)
        if M.isArray(value) then
          for j = 1, #value do
            len = len + 1
            result[len] = value[j]
          end
        else
          len = len + 1
          result[len] = value
        end
      end
      return result
    end

    function M.every(self, callbackfn)
      for i = 1, #self do
        if not callbackfn(self[i], i - 1) then return false end
      end
      return true
    end

    function M.concat(self, ...)
      local items = { ... }
      local result = {}
      local len = 0
      for i = 1, #self do
        len = len + 1
        result[len] = self[i]
      end
      for i = 1, #items do
        local item = items[i]
        if M.isArray(item) then
          for j = 1, #item do
            len = len + 1
            result[len] = item[j]
          end
        else
          len = len + 1
          result[len] = item
        end
      end
      return result
    end

    function M.find(self, predicate)
      for i = 1, #self do
        local elem = self[i]
        if predicate(elem, i - 1) then return elem end
      end
      return nil
    end

    function M.keys(obj)
      local result = {}
      local len = 0
      for key in pairs(obj) do
        len = len + 1
        result[len] = key
      end
      return result
    end

    function M.sort(self, compareFn)
      if compareFn ~= nil then
        table.sort(self, function(a, b) return compareFn(nil, a, b) < 0 end)
      else
        table.sort(self)
      end
      return self
    end

    function M.indexOf(self, searchElement, fromIndex)
      if fromIndex == nil then fromIndex = 0 end
      local len = #self
      if len == 0 then return -1 end
      if fromIndex >= len then return -1 end
      if fromIndex < 0 then
        fromIndex = len + fromIndex
        if fromIndex < 0 then fromIndex = 0 end
      end
      for i = fromIndex + 1, len do
        if self[i] == searchElement then return i - 1 end
      end
      return -1
    end

    M.unpack = table.unpack or unpack

    function M.unshift(self, ...)
      local items = { ... }
      local numItemsToInsert = #items
      if numItemsToInsert == 0 then return #self end
      for i = #self, 1, -1 do
        self[i + numItemsToInsert] = self[i]
      end
      for i = 1, numItemsToInsert do
        self[i] = items[i]
      end
      return #self
    end

    function M.findIndex(self, callbackFn)
      for i = 1, #self do
        if callbackFn(self[i], i - 1) then return i - 1 end
      end
      return -1
    end

    function M.reverse(self)
      local i = 1
      local j = #self
      while i < j do
        local temp = self[j]
        self[j] = self[i]
        self[i] = temp
        i = i + 1
        j = j - 1
      end
      return self
    end
  end

  -- src/cmdparse/tokenizer/fargs-words.ts
  modules["tokenizer/fargs-words"] = function(M)
    -- Reads one word as Neovim does for `fargs`, which is the dialect of `quotes = false`. Quotes are
    -- ordinary text, and a backslash escapes only a space, a tab or a backslash.
    --
    --   `a\ b`  ->  `a b`      `"a b"`  ->  `"a` and `b"`

    function M.readFargsWord(line, position)
      local start = line:find("[^ \t]", position)
      if not start then return nil end
      local end_ = line:find("[ \t\\]", start)
      -- Skip each backslash, and the byte after it.
      while end_ and line:byte(end_) == 92 do
        end_ = line:find("[ \t\\]", end_ + 2)
      end

      local typed = line:sub(start, (end_ or 0) - 1)
      local stop = start + #typed - 1
      if not Strings.contains(typed, "\\") then return { text = typed, start = start, stop = stop } end
      return { text = (typed:gsub("\\([ \t\\])", "%1")), start = start, stop = stop, typed = typed }
    end
  end

  -- src/cmdparse/tokenizer/items.ts
  modules["tokenizer/items"] = function(M)
    -- Splits a value into items, for a parameter that has a `separator`, and joins items again.
    --
    --   `a,b`  ->  `a` and `b`      `a\,b`  ->  the one item `a,b`

    -- Backslashes are special only before a separator. There each pair gives one backslash, and an odd
    -- backslash escapes the separator: `a\\,b` gives `a\` and `b`.
    function M.splitItems(value, separator)
      local pieces = Strings.splitAt(value, separator.text)
      local items = {}
      local parts, start, position = {}, 1, 1
      for index, piece in ipairs(pieces) do
        local count = separator.isEscapable and index < #pieces and Strings.backslashesAtEnd(piece) or 0
        parts[#parts + 1] = piece:sub(1, #piece - math.ceil(count / 2))
        position = position + (#piece + #separator.text)
        if count % 2 == 0 then
          items[#items + 1] = { text = table.concat(parts, separator.text), start = start }
          parts, start = {}, position
        end
      end
      return items
    end

    -- The inverse of `splitItems`: the items `a,b` and `c` give `a\,b,c`.
    function M.joinItems(items, separator)
      if not separator.isEscapable then return table.concat(items, separator.text or ",") end
      local function beforeSeparator(text) return text .. string.rep("\\", Strings.backslashesAtEnd(text)) end
      local written = JS.map(items, function(item, index)
        local pieces = Strings.splitAt(item, separator.text)
        local last = table.remove(pieces) or ""
        local front =
          table.concat(JS.map(pieces, function(piece) return beforeSeparator(piece) .. "\\" .. separator.text end), "")
        return front .. (index < #items - 1 and beforeSeparator(last) or last)
      end)
      return table.concat(written, separator.text or ",")
    end
  end

  -- src/cmdparse/tokenizer/quote.ts
  modules["tokenizer/quote"] = function(M)
    -- Quotes or escapes a text so that it is read back as one word. This is the inverse of split.ts.
    --
    --   `a b`  ->  `a\ b` or `"a b"`

    -- Doubles the runs of backslashes that the tokenizer would halve: a run at the end of the text, and
    -- a run before a character of the class `before`. With `orLong`, also every run of two or more.
    local function doubleBackslashes(text, before, orLong)
      if orLong == nil then orLong = false end
      local doubled = text:gsub(
        "(\\+)(.?)",
        function(run, next)
          return (next == "" or Strings.hasPattern(next, before) or orLong and #run > 1) and run .. run .. next
            or run .. next
        end
      )
      return doubled
    end

    -- Escapes white space, and each quote that would open a quotation: `a b` gives `a\ b`. If the text
    -- ends in a backslash, the result reads back correctly only when white space follows.
    function M.escapeWithBackslashes(text, dialect)
      if dialect == "fargs" then return (string.gsub(doubleBackslashes(text, "[ \t]", true), "[ \t]", "\\%0")) end
      if dialect == "shell" then return (text:gsub("[ \t-\r\"'\\]", "\\%0")) end
      local spaced = string.gsub(doubleBackslashes(text, "[ \t-\r\"']"), "[ \t-\r]", "\\%0")
      -- A quote opens only in three places: `key="`, `-m"`, and the start of the word.
      local assigned = spaced:gsub("^([^=]*=)([\"'])", "%1\\%2")
      local lettered = assigned:gsub("^(%-[A-Za-z]+)([\"'])", "%1\\%2")
      return Strings.hasPattern(lettered, "^[\"']") and "\\" .. lettered or lettered
    end

    -- Puts a text in quotes. Returns nil in the "fargs" dialect, which has no quotes, and for a text
    -- such as `it's\`, which single quotes cannot hold.
    function M.enclose(text, quote, dialect)
      if dialect == "fargs" then return nil end
      if dialect == "shell" and quote == '"' then return '"' .. (text:gsub('["\\]', "\\%0")) .. '"' end
      if quote == '"' then return '"' .. (string.gsub(doubleBackslashes(text, '"'), '"', '\\"')) .. '"' end
      local inner = text:find("'", 1, true)
      if not inner or dialect == "shell" or Strings.contains(text, "''") then
        return "'" .. (text:gsub("'", Word.APOSTROPHE)) .. "'"
      end
      -- `it's` becomes `'it'\'s`, which is shorter than the shell's `'it'\''s'`.
      if Strings.endsWith(text, "\\") then return nil end
      return "'" .. text:sub(1, inner - 1) .. "'" .. M.escapeWithBackslashes(text:sub(inner))
    end

    -- Puts a text in double quotes, or escapes the text if the dialect has no quotes.
    function M.quoteOrEscape(text, dialect)
      return M.enclose(text, '"', dialect) or M.escapeWithBackslashes(text, dialect)
    end

    -- Joins a list of words into a line that splits into the same words. If the line would be longer
    -- than `limit`, returns an unescaped part that is long enough for the caller to reject.
    function M.joinWords(words, limit)
      local length = -1
      for count, word in ipairs(words) do
        length = length + (1 + #tostring(word))
        if length > limit then return table.concat(JS.map(JS.slice(words, 0, count), tostring), " ") end
      end

      local escaped = {}
      for _, word in ipairs(words) do
        escaped[#escaped + 1] = word == "" and '""' or M.escapeWithBackslashes(tostring(word))
      end
      -- The tokenizer halves a final run of backslashes only before white space, so undo the doubling
      -- in the last word.
      local run = Strings.backslashesAtEnd(tostring(words[#words]))
      return string.sub(table.concat(escaped, " "), 1, -1 - run)
    end
  end

  -- src/cmdparse/tokenizer/shell-words.ts
  modules["tokenizer/shell-words"] = function(M)
    -- Reads one word as a POSIX shell or Python's `shlex.split()` does, for `shell_quoting`. Nothing is
    -- expanded.
    --
    --   `a"b c"d`  ->  `ab cd`      `C:\new`  ->  `C:new`

    -- The characters that end ordinary text: outside quotes (" "), and inside each kind of quote.
    local SPECIAL = { [" "] = "[ \t-\r\"'\\]", ["'"] = "'", ['"'] = '["\\]' }

    function M.readShellWord(line, start)
      local pieces, marks = {}, {}
      local length = 0
      local function keep(text, mark)
        pieces[#pieces + 1] = text
        marks[#marks + 1] = mark:rep(#text)
        length = length + #text
      end

      -- The open quote, or a space outside quotes. This is also the mark for the bytes that are read.
      local inside = " "
      local opened
      local hasLoneBackslash = false
      local position = start
      while true do
        local end_ = (line:find(SPECIAL[inside], position)) or #line + 1
        keep(line:sub(position, end_ - 1), inside)
        local special, next = line:sub(end_, end_), line:sub(end_ + 1, end_ + 1)
        position = end_ + 1
        if special == "\\" then
          -- Inside double quotes, only `\"` and `\\` are escapes.
          local escapes = inside == " " or next == '"' or next == "\\"
          keep(escapes and next or special, inside == " " and "\\" or inside)
          hasLoneBackslash = next == ""
          if escapes and next ~= "" then position = position + 1 end
        elseif special == '"' or special == "'" then
          if inside == " " then opened = { quote = special, position = end_, offset = length } end
          inside = inside == " " and special or " "
        else
          local typed = line:sub(start, end_ - 1)
          local letters = Strings.capture(typed, Word.LETTERS_BEFORE_QUOTE)
          return {
            text = table.concat(pieces),
            start = start,
            stop = end_ - 1,
            typed = typed,
            hasLoneBackslash = hasLoneBackslash,
            marks = table.concat(marks),
            quoting = opened and JS.assign({}, opened, { isClosed = inside == " " }),
            startsQuoted = Strings.hasPattern(typed, "^[\"'\\]"),
            lettersLength = letters ~= "" and #letters or nil,
          }
        end
      end
    end
  end
end
