local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("file names, as :edit reads them #editor", function()
  local parser = define.parser({ "path", type = "file" })
  local function path(input)
    return parser:parse_arguments(input).path
  end

  before_each(function()
    editor.reset()
    editor.enter_folder({ "src/util.lua", "other.txt" })
    vim.cmd("silent edit other.txt | silent edit src/util.lua")
  end)
  after_each(editor.restore)

  local read = {
    ["%.bak"] = "src/util.lua.bak",
    ["%<.o"] = "src/util.o",
    ["#<"] = "other",
    ["#.bak"] = "other.txt.bak",
    ["%:r_spec.lua"] = "src/util_spec.lua",
    ["50\\%.txt"] = "50%.txt",
    ["\\%"] = "%",
    ["\\[id].tsx"] = "[id].tsx",
    ["\\+page.md"] = "+page.md",
    ["\\$HOME.md"] = "$HOME.md",
    ["%:h/\\#1"] = "src/#1",
  }
  for _, kept in ipairs({
    "50%.txt",
    "C#/Main.cs",
    "#2024.md",
    "%_old",
    "%<x",
    "a\\+b",
    "C:\\Users\\me",
    "~nobody_here",
  }) do
    read[kept] = kept
  end
  for text, expected in pairs(read) do
    it(text, function()
      assert.equal(expected, path(text))
    end)
  end

  it("know buffers by number, users by name, and the word under the cursor", function()
    local number = vim.fn.bufnr("other.txt")
    assert.same({ "other.txt", "other.c" }, { path("#" .. number), path("#" .. number .. ":r.c") })
    local user = vim.uv.os_get_passwd()
    assert.equal(user.homedir .. "/x", path("~" .. user.username .. "/x"))
    vim.api.nvim_set_current_line("~/notes")
    assert.same({ vim.env.HOME .. "/notes", "notes.md" }, { path("<cfile>"), path("<cword>.md") })
    vim.api.nvim_set_current_line("$HOME/x.txt")
    assert.equal(vim.env.HOME .. "/x.txt", path("<cfile>"))
  end)

  it("have a folder for a buffer with no name", function()
    vim.cmd("enew")
    assert.equal(vim.fn.getcwd() .. "/x", path("%:p:h/x"))
  end)

  it("refuse what looks like an expansion but is not done", function()
    assert.matches(":s and :gs are not supported", define.cause(parser, "%:s?src?spec?"))
    assert.matches(":s and :gs", define.cause(parser, "%:t:gs/a/b/"))
    assert.equal('Invalid value "#987" for path: there is no buffer 987.', define.cause(parser, "#987"))
    assert.matches("no buffer", define.cause(parser, "#99999999999999999999"))
  end)

  it("keep the name of a file that exists", function()
    for _, name in ipairs({ "%.bak", "#987", "a\\[b", "%<" }) do
      assert(io.open(name, "w")):close()
      assert.equal(name, path(name))
    end
  end)

  it("complete variables, the home folder and searches", function()
    cmdparse.create_user_command(parser)
    assert.equal("Foo $CMDPARSE_ROOT", editor.tab("Foo $CMDPARSE_RO"))
    assert.same({ vim.env.HOME .. "/" }, editor.offers("Foo ~"))
    assert.same({ "src/util.lua" }, editor.offers("Foo **/*.lua"))
    assert.same({}, editor.offers("Foo '**/u"))
    assert(io.open("*x", "w")):close()
    assert.same({ { "*x" }, { "*x" } }, { editor.offers("Foo *"), editor.offers("Foo \\*") })
  end)
end)

describe("on a host that answers as Windows does #editor", function()
  local function on_windows(options, code)
    local folder = editor.enter_folder({ "app/[id]/page.tsx", "my dir/a" })
    editor.restore()
    local prelude = ([[
      local has, scandir, o, windows = vim.fn.has, vim.uv.fs_scandir, vim.o, %s
      vim.fn.has = function(feature) return feature == "win32" and 1 or has(feature) end
      vim.uv.fs_scandir = function(path) return scandir((path:gsub("^C:", "."))) end
      vim.o = setmetatable({ shellslash = windows.shellslash, completeslash = windows.in_buffer }, { __index = o })
      vim.go = setmetatable({ completeslash = windows.completeslash }, { __index = vim.go })
      os.getenv, os.rename = error, error
      vim.env.HOME = "C:\\Users\\me"
      local parser = require("cmdparse").ParameterParser.new({ parameters = { { "path", type = "file" } } })
      local function path(text) return parser:parse_arguments(text).path end
      local function first(text) return parser:get_completion(text)[1] end
    ]]):format(vim.inspect(vim.tbl_extend("keep", options, { shellslash = false, completeslash = "" })))
    return vim.json.decode(
      (editor.run_fresh(prelude .. "io.write(vim.json.encode({" .. code .. "}))", { cwd = folder }))
    )
  end

  it("a backslash separates folders, and variables come from Neovim", function()
    assert.same(
      { [[app\[id]\page.tsx]], [[C:\Users\me\x]], [[C:\Users\me\x]], [[a\C:\Users\me]], [[\+x]] },
      on_windows({}, [=[path[[app\[id]\page.tsx]], path[[~\x]], path[["~\x"]], path[[a\$HOME]], path[[\+x]]]=])
    )
  end)

  it("completion uses the slash that the options ask for", function()
    local code = [=[first"ap", first[[app\[id]\p]], first"my", first[[C:\ap]]]=]
    assert.same({ [[app\]], [[app\[id]\page.tsx]], [[my\ dir\]], [[C:\app\]] }, on_windows({}, code))
    local forward = { "app/", "app/[id]/page.tsx", [[my\ dir/]], "C:/app/" }
    assert.same(forward, on_windows({ shellslash = true }, code))
    assert.same(forward, on_windows({ completeslash = "slash" }, code))
    assert.same(forward, on_windows({ completeslash = "slash", in_buffer = "backslash" }, code))
    assert.equal([[app\]], on_windows({ shellslash = true, completeslash = "backslash" }, code)[1])
  end)

  it("the log replaces its old file each time", function()
    local sizes = on_windows(
      {},
      [[(function()
        vim.g.cmdparse_configuration = { logging = { use_file = true, output_path = "log" } }
        local sizes = {}
        for round = 1, 2 do
          vim.fn.writefile({ ("x"):rep(round * 600000 - 1) }, "log")
          require("cmdparse").ParameterParser.new({ ["key" .. round] = true })
          sizes[round] = vim.fn.getfsize("log.old")
        end
        return unpack(sizes)
      end)()]]
    )
    assert.same({ 600000, 1200000 }, sizes)
  end)
end)
