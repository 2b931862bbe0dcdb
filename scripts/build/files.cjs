// Which modules share a file of lua/cmdparse/. A feature's folder is one file, and so is a public
// module. Only the core needs a table, because start-up and a first run should read little.

/** The file that `require("cmdparse")` loads. */
const MAIN = "init";

/** A name that ends in `/` stands for the modules of that folder that are not named elsewhere. */
const CORE_FILES = {
  // Registering a factory reads this file. A tree is checked as it is registered.
  [MAIN]: [
    "util/host",
    "util/lua-values",
    "util/features",
    "nvim/registry",
    "nvim/last-key",
    "commands/register-command",
  ],
  tree: ["definition/tree-model"],

  // Registering a table reads this file too.
  _definition: ["definition/", "util/names", "commands/entry-points", "commands/parser-methods"],

  // A first run reads these two. A tree needs only the first.
  _core: [
    "tokenizer/",
    "util/strings",
    "candidates/choices",
    "candidates/choice-functions",
    "nvim/grammar",
    "commands/run-command",
    "commands/stubs",
    "commands/sent-line",
    "commands/neovim-host",
  ],
  _parser: [
    "parser/",
    "validator/validate",
    "commands/parse-line",
    "commands/parser-grammar",
    "commands/run-line",
  ],

  // What only some definitions or lines need.
  _subcommands: ["parser/subcommands", "parser/choice-lists", "definition/lazy-subcommands"],
  _clusters: ["parser/clusters"],
  _syntax: ["validator/", "parser/remainder", "parser/custom-actions", "parser/value-problems"],
  _helpers: [
    "lualib",
    "tokenizer/items",
    "tokenizer/fargs-words",
    "tokenizer/shell-words",
    "tokenizer/quote",
  ],
  _completer: [
    "completer/",
    "candidates/",
    "commands/complete-command",
    "nvim/cmdline",
    "nvim/find-command",
    "nvim/command-lookup",
  ],
  _editor: ["nvim/"],
  _messages: ["messages/", "suggestions/", "help/", "commands/", "util/", "definition/mistakes"],
};

/**
 * LuaJIT is told not to compile these modules. They branch a lot and run a few hundred times:
 * enough to be compiled, which takes longer than all those runs together.
 */
const INTERPRETED = [
  "commands/parser-methods",
  "definition/define-parser",
  "definition/keys",
  "definition/define-parameter",
  "definition/parameter-keys",
];

const fileNamed = new Map(
  Object.entries(CORE_FILES).flatMap(([file, names]) => names.map((name) => [name, file])),
);

function fileOf(module) {
  const folder = module.replace(/[^/]*$/, "");
  if (folder.startsWith("features/")) return folder.slice(0, -1);
  const file = fileNamed.get(module) ?? (folder === "" ? module : fileNamed.get(folder));
  if (file === undefined) throw new Error(`Put ${module} in a group in scripts/build/files.cjs.`);
  return file;
}

const isPublic = (file) => !file.startsWith("_") && !file.startsWith("features/");

module.exports = { INTERPRETED, MAIN, fileOf, isPublic };
