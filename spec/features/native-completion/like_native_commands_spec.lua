-- The same keys go to a command of Neovim's own kind and to ours, and the answers must agree.
local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

local SETTINGS = {
  {},
  { ignorecase = true },
  { ignorecase = true, smartcase = true },
  { wildoptions = "fuzzy" },
  { wildoptions = "fuzzy", ignorecase = true },
  { wildignorecase = true },
  { fileignorecase = true },
  { wildignore = "*.o,*/deep/*,README*" },
  { wildignore = "*/node_modules" },
  { wildignore = "*/node_modules/*" },
  { wildignore = "node_modules,Docs/" },
  { wildignore = "*.o, *.h" },
  { suffixes = ".lua" },
}
local WORDS = { "Toggle", "rotate", "sort", "to-start", "top", "Éclair" }
local FILES =
  { "src/util.lua", "src/util.o", "src/util.h", "README.md", "Docs/deep/plan.md", "a-b", "a/c", "a.md", "b 50%.txt" }
table.insert(FILES, "node_modules/left/pad.js")

local TYPED = {
  words = { "", "to", "To", "TO", "srt", "ot", "é", "É", "zz" },
  file = {
    "",
    "src/",
    "read",
    "do",
    "docs/de",
    "Docs/deep/",
    "%",
    "%:h",
    "%<",
    "#",
    "*.md",
    "**/pla",
    "s*/u",
    "no",
    "node_modules/",
    "node_modules/left/",
  },
  dir = { "", "do", "Docs/", "%:h" },
  buffer = { "", "util", "read", "*.lua" },
  help = { "<Lead", "getcmdl", "`a" },
  highlight = { "normalf", "NormalF", "nrmlflt" },
  lua = { "vim.ap", "x=vim.fs.norm" },
  color = { "hab", "HAB", "ha?", "*max" },
  option = { "wildig", "wldig" },
  event = { "bufen" },
  filetype = { "typescriptr" },
  command = { "colorsc" },
  environment = { "CMDPARSE_R" },
}

describe("as with a native command #editor", function()
  before_each(function()
    editor.reset()
    editor.enter_folder(FILES)
    vim.cmd("silent edit README.md | silent edit src/util.lua")
    vim.g.words = table.concat(WORDS, "\n")
    vim.cmd("function! Words(...)\nreturn g:words\nendfunction")
  end)
  after_each(editor.restore)

  --- What each <Tab> in turn makes of the word, as the command would get it.
  local function answers(name, typed, read)
    local first = editor.tab(name .. " " .. typed)
    local found, line = {}, first
    while line ~= name .. " " .. typed and #found < 8 and (line ~= first or #found == 0) do
      table.insert(found, read(line:sub(#name + 2)))
      line = editor.tab(name .. " " .. typed, #found + 1)
      if read(line:sub(#name + 2)) == found[#found] or vim.endswith(first, "/") and vim.startswith(line, first) then
        break
      end
    end
    return found
  end

  for _, settings in ipairs(SETTINGS) do
    for kind, texts in vim.spairs(TYPED) do
      it(("<Tab> completes %s with %s"):format(kind, vim.inspect(settings, { newline = "", indent = "" })), function()
        editor.set(settings)
        if kind == "dir" and settings.wildignore == "*/node_modules/*" and vim.fn.has("nvim-0.11") == 1 then
          -- There `:cd` leaves out the folder itself, unlike `:edit`.
          editor.set({ wildignore = "*/node_modules/?*" })
        end
        vim.g.cmdparse_configuration = { cmdparse = { auto_complete = { display = { help_flag = false } } } }
        vim.cmd(("command! -nargs=* -complete=%s Native :"):format(kind == "words" and "custom,Words" or kind))
        -- In Neovim 0.12, `-complete=dir` offers files too.
        local native = kind == "dir" and "cd" or "Native"
        local path_type = ({ file = "file", dir = "directory" })[kind]
        local parser = define.parser({
          "a",
          type = path_type,
          complete = kind == "words" and WORDS or not path_type and kind or nil,
        })
        cmdparse.create_user_command(parser)
        local function as_ours(text)
          local result = parser:parse(text)
          return result and result.namespace.a or text
        end
        local function as_native(text)
          return path_type and vim.fn.expandcmd(text):gsub("\\(.)", "%1") or text
        end
        for _, typed in ipairs(texts) do
          local expected, found = answers(native, typed, as_native), answers("Foo", typed, as_ours)
          if kind == "dir" then
            -- `:cd` has an order of its own.
            table.sort(expected)
            table.sort(found)
          end
          assert.same(expected, found, typed)
        end
      end)
    end
  end
end)
