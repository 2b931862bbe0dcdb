-- What the `busted` command does, for a machine that has only its library.
require("busted.runner")({ standalone = false })
