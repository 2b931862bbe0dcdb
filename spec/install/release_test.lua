local support = require("spec.install.support")

describe("scripts/release/publish", function()
  local version = vim.json.decode(table.concat(vim.fn.readfile("package.json"))).version
  local clone, published

  --- Runs it with an npm and a luarocks that only note what they would publish.
  local function release(tag, env)
    local tools = support.new_folder()
    for tool, verb in pairs({ npm = "publish", luarocks = "upload" }) do
      local script = '#!/bin/sh\nif [ "$1" = %s ]; then echo "$1 ${2##*/}" >>%s; else exec %s "$@"; fi'
      vim.fn.writefile(vim.split(script:format(verb, published, vim.fn.exepath(tool)), "\n"), tools .. "/" .. tool)
      vim.fn.setfperm(tools .. "/" .. tool, "rwx------")
    end
    env =
      vim.tbl_extend("keep", env or {}, { PATH = tools .. ":" .. vim.env.PATH, NPM_TOKEN = "", LUAROCKS_API_KEY = "" })
    return vim.system({ clone .. "/scripts/release/publish", tag }, { env = env }):wait()
  end

  before_each(function()
    clone, published = support.clone(support.new_folder()), vim.fn.tempname()
    vim.fn.writefile({}, published)
  end)

  it("builds both packages, and with no secrets publishes nothing", function()
    assert.equal(0, release("v" .. version).code)
    local packages = { ("cmdparse-%s-1.all.rock"):format(version), ("cmdparse-%s.tgz"):format(version) }
    assert.same(packages, vim.fn.readdir(clone .. "/build/release"))
    assert.same({}, vim.fn.readfile(published))
  end)

  it("publishes each whose secret is set", function()
    local secrets = { NPM_TOKEN = "x", LUAROCKS_API_KEY = "x", REPOSITORY_URL = "file:///repository" }
    assert.equal(0, release("v" .. version, secrets).code)
    local rockspec = ("cmdparse-%s-1.rockspec"):format(version)
    assert.same({ "upload " .. rockspec, ("publish cmdparse-%s.tgz"):format(version) }, vim.fn.readfile(published))
    local text = table.concat(vim.fn.readfile(clone .. "/build/release/" .. rockspec))
    assert.matches(('url = "git+file:///repository", tag = "v%s"'):format(version), text, 1, true)
  end)

  it("refuses a tag of another version", function()
    local result = release("v0.0.1", { NPM_TOKEN = "x" })
    assert.same({ 1, {} }, { result.code, vim.fn.readfile(published) })
  end)
end)
