local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

local CODE = { "`touch ran`", "`=writefile([],'ran')`", "it's", 'a"b', "a\n!touch ran", "$(touch ran)" }
local TEXTS = vim.split(
  "it's a\"b $UNSET $UNSET/x $CODE $CODE/ ~nobody_here ~nobody_here/ {a,b}"
    .. " % %$ %:t %:p:h/ # #$ <cWORD> <cWORD>$ <cfile>",
  " "
)
local EX_COMMANDS = vim.split(
  "edit,write,read,source,cd,find,args,argadd,runtime,colorscheme,packadd,grep x,!ls,r !ls,terminal,Files",
  ","
)

-- Neovim lists its types when it completes `:command`. It gets "locale" from `locale -a`, whatever is typed.
local TYPES = vim.tbl_filter(function(name)
  return name ~= "locale" and not name:find("^custom") and not name:find("^<")
end, vim.fn.getcompletion("command -complete=", "cmdline"))

describe("completion #editor", function()
  local log

  before_each(function()
    editor.reset()
    local folder = editor.enter_folder({ "it's.txt", "sub/one.txt" })
    log = folder .. "/shell.log"
    vim.fn.writefile({ "#!/bin/sh", 'echo "$@" >>' .. log, 'exec /bin/sh "$@"' }, "logging-shell")
    vim.fn.setfperm("logging-shell", "rwx------")
    editor.set({ shell = folder .. "/logging-shell" })
    vim.cmd("command -nargs=* -complete=file Files :")
  end)
  after_each(function()
    vim.env.CODE = nil
    editor.restore()
  end)

  local function assert_nothing_ran(what)
    assert(not vim.uv.fs_stat("ran"), what)
    assert(not vim.uv.fs_stat(log), what)
  end

  local function ex_line()
    return define.parser({ "rest", nargs = cmdparse.REMAINDER, complete = "cmdline" })
  end

  it("is tried with a shell that logs", function()
    vim.fn.getcompletion("it's", "color")
    assert.truthy(vim.uv.fs_stat(log))
  end)

  for _, code in ipairs(CODE) do
    it(("runs nothing where names, text and variables hold %q"):format(code), function()
      vim.env.CODE = code
      for _, name in ipairs({ code .. "/x", code }) do
        vim.api.nvim_set_current_buf(vim.fn.bufadd(name))
      end
      vim.api.nvim_set_current_line((code:gsub("[ \n]", "")))
      for _ = 1, 2 do
        for _, text in ipairs(TEXTS) do
          for _, name in ipairs(TYPES) do
            define.parser({ "a", complete = name, nargs = cmdparse.REMAINDER }):get_completion(text)
            assert_nothing_ran(name .. " " .. text)
          end
          for _, command in ipairs(EX_COMMANDS) do
            ex_line():get_completion(command .. " " .. text)
            assert_nothing_ran(command .. " " .. text)
          end
        end
        vim.cmd("hide buffer #")
      end
      assert.matches("logging%-shell$", vim.o.shell)
    end)
  end

  it("still finds a name with an apostrophe, and the current file", function()
    assert.same({ [[it\'s.txt]] }, ex_line():get_completion("edit it'"))
    assert.same({ "it's.txt" }, define.parser({ "a", complete = "file_in_path" }):get_completion("it'"))
    vim.cmd("silent edit sub/one.txt")
    assert.same({ "sub/one.txt" }, ex_line():get_completion("edit %"))
  end)

  it("leaves its shell to another plugin's completer", function()
    local function complete()
      return vim.fn.systemlist("echo branch")
    end
    vim.api.nvim_create_user_command("Other", "", { nargs = 1, complete = complete })
    assert.same({ "branch" }, ex_line():get_completion("Other b"))
  end)
end)

describe("a 'findfunc' that runs a program #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("completes :find, and no typed text reaches the shell", function()
    if vim.fn.exists("&findfunc") == 0 then
      return pending("this Neovim has no 'findfunc'")
    end
    local folder = editor.enter_folder({})
    vim.fn.writefile({ "#!/bin/sh", 'echo "$2" >>' .. folder .. "/log", 'exec /bin/sh "$@"' }, "shell")
    vim.fn.setfperm("shell", "rwx------")
    editor.set({ shell = folder .. "/shell", findfunc = "{ text, _ -> systemlist('echo found.txt') }" })
    local parser = require("spec.support.define").parser({ "line", nargs = "...", complete = "cmdline" })
    assert.same({ "found.txt" }, parser:get_completion("find f"))
    for _, line in ipairs({ "find typed'", "find $TYPED/{a", "find a | edit typed'{a", "find +edit\\ typed'{a" }) do
      parser:get_completion(line)
    end
    assert.is_nil(table.concat(vim.fn.readfile("log")):lower():find("typed"))
  end)
end)
