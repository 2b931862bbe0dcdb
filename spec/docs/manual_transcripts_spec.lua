-- What the manual shows beside its Lua: the tutorial's transcripts, and the tables of typed lines.
local Screen = require("spec.support.screen")
local cmdparse = require("cmdparse")
local editor = require("spec.support.editor")
local manual = require("spec.support.manual")

--- Each block that is no Lua, without its indent, and with the last block of Lua before it.
local function blocks()
  local found, code = {}, nil
  for language, text in manual.TEXT:gmatch("[ \n]>(%a*)\n(.-)\n<") do
    if language == "lua" then
      code = text
    else
      table.insert(
        found,
        { code = code, lines = vim.split(text:gsub("\n" .. text:match("^ *"), "\n"):gsub("^ *", ""), "\n") }
      )
    end
  end
  return found
end

describe("the manual #doc", function()
  local home = vim.env.HOME

  before_each(function()
    editor.reset()
    editor.enter_folder({ "plugin/note.lua" })
  end)
  after_each(function()
    vim.env.HOME = home
    editor.restore()
  end)

  local function screen_with(code)
    local screen = Screen.start(80, 10, 'vim.cmd("filetype plugin off | silent edit plugin/note.lua")\n' .. code)
    finally(function()
      screen:stop()
    end)
    return screen
  end

  --- Each typed line is followed by the one line that a plain Neovim then shows, or by its candidates.
  local function check_transcript(code, lines)
    local screen, shown = screen_with(code), {}
    for index = 1, #lines, 2 do
      local front = lines[index]:match("^:(.*)<Tab>$")
      if not front then
        screen:type(lines[index] .. "<CR>")
        screen:expect_text(lines[index + 1])
      end
      local candidates = front and screen:lua("return vim.fn.getcompletion(..., 'cmdline')", front)
      vim.list_extend(shown, { lines[index], candidates and table.concat(candidates, "  ") or screen:text() })
    end
    assert.same(lines, shown)
  end

  local function check_hint(code, lines)
    local screen = screen_with(code)
    screen:type(lines[#lines])
    screen:expect(table.concat(lines, "\n"))
  end

  --- The heading of the second column is the key in the namespace.
  local function check_table(code, lines)
    local parser = cmdparse.ParameterParser.new({ name = "Foo", strict = true })
    parser = assert(loadstring("local cmdparse, parser = ...\n" .. code .. "\nreturn parser"))(cmdparse, parser)
    local start, key = lines[1]:match("^Typed +()(%a+)")
    for _, line in ipairs(vim.list_slice(lines, 2)) do
      local typed, value = line:sub(1, start - 1), vim.trim(line:sub(start, (lines[1]:find("Why") or 0) - 1))
      local result, failure = parser:parse(vim.trim(typed))
      if value == "rejected" then
        assert.is_nil(result, line)
      else
        local namespace = assert(result, failure and failure.message).namespace
        assert.same(assert(loadstring("return " .. value))(), key == "namespace" and namespace or namespace[key], line)
      end
    end
  end

  local count = 0
  for _, block in ipairs(blocks()) do
    local check = block.lines[1]:find("^:Note") and check_transcript
      or block.lines[#block.lines]:find("^:Note") and check_hint
      or block.lines[1]:find("^Typed") and check_table
    if check then
      count = count + 1
      it(("shows what happens, from %s (%d)"):format(block.lines[2], count), function()
        check(block.code, block.lines)
      end)
    end
  end
  assert(count >= 18, count)
end)
