local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local generate = require("spec.support.generate")

local property = require("spec.support.property")(it)

local function random_parser(random, input)
  input.definition = generate.definition(random)
  return cmdparse.ParameterParser.new(input.definition)
end

--- Puts a candidate in as Neovim does: over all that follows the last unescaped space.
local function insert(line, candidate)
  local masked = line:gsub("\\.", "__")
  return line:sub(1, masked:match(".* ()") - 1) .. candidate
end

--- Quotes by the rules of the manual, with no help from the library.
local function quote(text)
  return '"' .. text:gsub('(\\*)"', '%1%1\\"'):gsub("\\*$", "%0%0", 1) .. '"'
end

describe("for any input #property", function()
  local log

  before_each(function()
    editor.reset()
    editor.enter_folder({ "a b/", "-x", "%", "it's" })
    -- In Neovim, an error in completion or in a hint is not raised but logged.
    log = vim.fn.tempname()
    vim.fn.writefile({}, log)
    vim.g.cmdparse_configuration =
      { logging = { use_file = true, output_path = log }, cmdparse = { hints = { enabled = true } } }
  end)
  after_each(editor.restore)

  local function assert_no_internal_error()
    for line in io.lines(log) do
      assert(line:find("the author's mistake", 1, true), line)
    end
    vim.fn.writefile({}, log)
  end

  local function assert_readable(message, is_wrapped)
    assert(not message:find("%.lua:%d") and not message:find("table: 0x") and #message < 2500, message)
    local lines = vim.split(message, "\n")
    assert(#lines == 4 or is_wrapped and #lines > 4, message)
    for _, line in ipairs(is_wrapped and vim.list_slice(lines, 2) or {}) do
      assert(vim.fn.strwidth(line) < vim.o.columns, message)
    end
  end

  property("parsing, completion and help have no internal error", function(random, input)
    local parser = random_parser(random, input)
    for _ = 1, 10 do
      input.line = generate.line(random)
      input.column = random:upto(#input.line + 3) - 2
      local result, failure = parser:parse(input.line)
      if not result then
        assert_readable(failure.message)
      end
      parser:parse(vim.split(input.line, " "))
      assert.equal(
        #parser:get_completion(input.line, input.column),
        #parser:get_completion_items(input.line, input.column)
      )
      assert.matches("^Usage: Foo.*\n$", parser:get_full_help(input.line))
    end
    local is_written, text = pcall(require("cmdparse.doc").vimdoc, parser)
    assert(is_written or text:find("the author's mistake", 1, true), text)
    for line in vim.gsplit(is_written and text or "", "\n") do
      assert(vim.fn.strwidth(line) <= 78, line)
    end
    assert_no_internal_error()
  end)

  property("commands, trees and hints have no internal error", function(random, input)
    if random:one_in(2) then
      local parser = random_parser(random, input)
      input.attributes = { count = random:one_in(4), bar = random:one_in(4) }
      cmdparse.create_user_command(parser, nil, input.attributes)
    else
      input.tree = generate.tree(random)
      require("cmdparse.tree").createCmd({ Foo = input.tree })
    end
    local has_hint
    vim.keymap.set("c", "<F3>", function()
      vim.fn.setcmdline(input.line, input.column)
      has_hint = has_hint or #vim.api.nvim_list_wins() == 2
    end)
    for attempt = 1, 5 do
      -- A command line holds no NUL; a newline stands for one there.
      input.line = "Foo " .. (attempt == 1 and "" or generate.line(random):gsub("%z", "\n"))
      input.column = attempt == 1 and 5 or random:upto(#input.line + 1)
      vim.cmd([[silent call feedkeys(":\<F3>", "tx")]])
      local front = input.line:sub(1, input.column)
      -- Past the end of a `bar` command Neovim completes by itself, and raises on a bad pattern.
      editor.offers(input.attributes and input.attributes.bar and front:match('^[^|"\n]*') or front)
      editor.notes = {}
      -- As one item, so that a newline or a bar in it starts no other command.
      vim.cmd({ cmd = "Foo", args = { input.line:match("^Foo (.*[^ \t-\r].*)") }, magic = { bar = false } })
      for _, note in ipairs(editor.notes) do
        if note.level == vim.log.levels.ERROR then
          assert_readable(note.message, true)
        end
      end
    end
    assert_no_internal_error()
    assert(has_hint, "hints were not reached")
  end)

  property("a line that is accepted gets no error in its hint", function(random, input)
    local parser = random_parser(random, input)
    cmdparse.create_user_command(parser)
    for _ = 1, 30 do
      input.line = generate.line(random):gsub("%c", " ")
      -- Only a command checks the range, and this line has none.
      if parser:parse(input.line) then
        input.column = random:one_in(2) and #input.line or random:upto(#input.line + 1) - 1
        local problem = editor.hint("Foo " .. input.line, input.column + 4).CmdparseHintError
        assert(not problem or problem:find("needs a range"), problem)
      end
    end
  end)

  property("<Tab> changes a line that is accepted only by inserting a candidate", function(random, input)
    local parser = random_parser(random, input)
    cmdparse.create_user_command(parser)
    editor.set({ wildmode = "full", wildmenu = false })
    for _ = 1, 30 do
      -- Other bytes would be read as keys.
      input.line = generate.line(random):gsub("[^ -~]", " ")
      if parser:parse(input.line) then
        local line = "Foo " .. input.line
        local first, after = editor.offers(line)[1], editor.tab(line)
        if first == nil then
          assert.equal(line, after)
        else
          assert.is_true(vim.endswith(after, first) and vim.startswith(line, after:sub(1, -1 - #first)), after)
        end
      end
    end
  end)

  property("an offered choice reads back as itself", function(random, input)
    input.choice, input.front = random:text(8), random:pick({ "Foo ", "Foo --as ", "Foo --as=", "Foo k=" })
    local parser = define.parser(
      { "as", choices = { input.choice }, nargs = "?" },
      { { "--as", "k=" }, choices = { input.choice } }
    )
    local complete = cmdparse.make_parser_completer(parser)
    local function first_value(line)
      local items = parser:get_completion_items(line:sub(5))
      return items[1] and items[1].kind == "value" and complete("", line)[1]
    end

    local whole = insert(input.front, assert(first_value(input.front)))
    local starts = { input.front, input.front .. '"', input.front .. "'" }
    for length = #input.front + 1, #whole do
      table.insert(starts, whole:sub(1, length))
    end
    for index, line in ipairs(starts) do
      input.line = line
      local candidate = first_value(line)
      -- A line that stops inside an escape is the start of other text, so it may get nothing.
      assert(candidate or index > 3)
      if candidate then
        assert.same({ as = input.choice }, parser:parse_arguments(insert(line, candidate):sub(5)))
      end
    end
    assert_no_internal_error()
  end)

  property("an escaped file name reads back as itself", function(random, input)
    local execute, calls = define.recorder()
    local parser = define.command({ parameters = { { "path", type = "file" }, { "last" } }, execute = execute })
    cmdparse.create_user_command(parser)
    for _ = 1, 20 do
      input.name = table.concat(random:list(1, 6, function()
        local special = random:pick({ "%", "#", "$HOME", "<cfile>", ":h", "é", "日", "=", " ", "-" })
        return random:one_in(3) and special or string.char(31 + random:upto(95))
      end))
      if not input.name:find("\\") and not input.name:find("^~") and not input.name:find("^%-.") then
        local escaped = vim.fn.fnameescape(input.name)
        vim.cmd("Foo " .. escaped .. " x")
        vim.cmd({ cmd = "Foo", args = { escaped, "x" } })
        cmdparse.run(parser, { escaped, "x" })
        for _ = 1, 3 do
          assert.equal(input.name, assert(table.remove(calls), vim.inspect(editor.notes)).namespace.path)
        end
      end
    end
  end)

  property("no offered candidate is refused as an unknown word", function(random, input)
    local parser = random_parser(random, input)
    local refusals = "unknown_option unknown_subcommand ambiguous_name unexpected_argument unexpected_value"
      .. " too_many_uses invalid_choice conflict unclosed_quote"
    local function is_refused(line, start)
      local _, failure = parser:parse(line)
      local is_here = failure and failure.range.start_column >= start and failure.range.start_column <= #input.line
      return is_here and refusals:find(failure.kind, 1, true) ~= nil
    end

    local finished, typed = "", ""
    for _ = 1, 8 do
      local candidates = parser:get_completion(finished .. typed)
      for _, candidate in ipairs(candidates) do
        input.line = finished .. candidate
        -- Which positional has a word can depend on how many more follow.
        local extra = 0
        while is_refused(input.line .. (" z"):rep(extra), #finished + 1) do
          extra = extra + 1
          assert(extra < 12, "refused")
        end
      end
      local next_word = #candidates > 0 and random:pick(candidates) or "z"
      local goes_on = typed == "" and next_word:sub(-1) == "="
      finished, typed = goes_on and finished or finished .. next_word .. " ", goes_on and next_word or ""
    end
  end)

  property("a line made from a namespace parses back to it, with its options in any order", function(random, input)
    local parameters, expected, uses, positionals = {}, {}, {}, {}
    local function text()
      return random:text()
    end
    for index = 1, random:upto(7) do
      local key = "o" .. index
      local kind = random:pick({ "one", "key", "pair", "number", "switch", "negatable", "count", "absent" })
      local options, value, words = { "--" .. key }, nil, nil
      if kind == "one" or kind == "key" then
        options, value = kind == "key" and { key .. "=" } or options, text()
        words = options[1] .. (kind == "key" and "" or random:pick({ " ", "=" })) .. quote(value)
      elseif kind == "pair" then
        options.nargs, value = 2, { text(), text() }
        words = ("--%s %s %s"):format(key, quote(value[1]), quote(value[2]))
      elseif kind == "number" then
        options.type, value = "number", (random:upto(2001) - 1001) / 8
        words = ("--%s %s"):format(key, value)
      elseif kind == "switch" or kind == "negatable" then
        options.action, options.negatable, value = "store_true", kind == "negatable", random:one_in(2)
        words = value and "--" .. key or options.negatable and "--no-" .. key or nil
      elseif kind == "count" then
        local letter = string.char(110 + index)
        options, value = { "-" .. letter, action = "count", destination = key }, random:upto(3)
        words = "-" .. letter:rep(value)
      end
      table.insert(parameters, options)
      table.insert(uses, words)
      expected[key] = value
    end

    local list_place = random:upto(4)
    for index = 1, random:upto(3) do
      local values = random:list(1, index == list_place and 3 or 1, text)
      table.insert(parameters, { "p" .. index, nargs = index == list_place and "+" or 1 })
      expected["p" .. index] = index == list_place and values or values[1]
      vim.list_extend(positionals, vim.tbl_map(quote, values))
    end

    local parser = define.parser(unpack(parameters))
    input.parameters = parameters
    for _ = 1, 3 do
      local words = vim.list_slice(positionals)
      for _, use in ipairs(random:shuffle(uses)) do
        table.insert(words, random:upto(#words + 1), use)
      end
      input.line = table.concat(words, " ")
      assert.same(expected, parser:parse_arguments(input.line))
    end
  end)

  property("a parser gives the same answer whatever it was asked before", function(random, input)
    input.definition = generate.definition(random)
    local used, depth = nil, 0
    local function ask(parser, line)
      local result, failure = parser:parse(line)
      if result then
        result.namespace.execute = nil
      end
      return { result, failure, parser:get_completion(line), parser:get_full_help(line) }
    end
    local function reenter(text)
      depth = depth + 1
      if depth == 1 then
        ask(used, generate.line(random))
      end
      depth = depth - 1
      return text
    end
    table.insert(input.definition.parameters, { "--again", type = reenter, inherited = true, default = { "kept" } })
    used = cmdparse.ParameterParser.new(input.definition)

    for _ = 1, 5 do
      input.line = random:pick({ "", "--again x " }) .. generate.line(random)
      local answer = ask(used, input.line)
      assert.same(ask(cmdparse.ParameterParser.new(input.definition), input.line), answer)
      -- What a caller does to an answer must not reach the next.
      for _, value in pairs(answer[1] and answer[1].namespace or {}) do
        if type(value) == "table" then
          table.insert(value, "meddled")
        end
      end
    end
  end)
end)
