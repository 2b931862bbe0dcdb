rockspec_format = "3.0"
package = "cmdparse"
version = "1.4.0-1"

-- The project has no public address yet. `luarocks make` and `make rock` use the checkout.
source = { url = "git+file://." }

description = {
  summary = "Parsing, completion and help for Neovim commands, in the style of Python's argparse",
  license = "MIT",
  labels = { "neovim" },
}

dependencies = { "lua >= 5.1" }
test_dependencies = { "busted >= 2.0", "luassert" }
test = { type = "busted" }

-- With no list of modules, luarocks installs everything under lua/.
build = { type = "builtin", copy_directories = { "doc" } }
