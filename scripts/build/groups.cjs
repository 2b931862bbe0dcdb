// Which modules share a file of lua/cmdparse/. A name that ends in `/` stands for the modules in
// that folder that are not named anywhere else. doc/development.md has the reasons.

/** The file that `require("cmdparse")` loads. It is read at start-up. */
const MAIN = "init";

/** The file that every run needs, whether of a parser or of a tree. */
const CORE = "_core";

/** The file that checks an author's table. It is read at start-up too, unless a factory is given. */
const DEFINITIONS = "_definitions";

const GROUPS = {
  // The public modules.
  [MAIN]: [
    "init",
    "text/callable",
    "text/lists",
    "nvim/commands/register-command",
    "nvim/registry",
    "host/current-host",
  ],
  tree: ["tree", "trees/tree-model"],
  doc: ["doc", "help/generated-pages"],
  health: ["health", "nvim/health-report"],
  blink: ["blink"],
  cmp: ["cmp"],

  // What a plain, correct line needs.
  [CORE]: [
    "text/",
    "words/",
    "host/",
    "definition/choices",
    "definition/choice-functions",
    "command/grammar",
    "nvim/commands/",
    "nvim/host/neovim-host",
  ],
  [DEFINITIONS]: ["entry-points", "parser-methods", "definition/", "text/parameter-names"],
  _parser: ["command/", "namespace/", "reader/"],
  _trees: ["trees/tree-grammar", "trees/tree-walk"],

  // The rest of the grammar.
  _clusters: ["reader/clusters"],
  _remainders: ["reader/remainder"],
  _paths: ["paths/", "nvim/host/neovim-files"],
  "_authors-functions": [
    "definition/lazy-subcommands",
    "namespace/custom-actions",
    "reader/choice-lists",
    "reader/subcommands",
  ],
  "_pairs-and-literals": [
    "literals/",
    "completion/bare-and-key-candidates",
    "definition/bare-words",
    "reader/bare-word-lookup",
    "reader/pair-words",
    "reader/pair-spaces-and-commas",
    "reader/table-words",
    "namespace/pair-tables",
  ],
  _relations: ["namespace/relations", "reader/range-and-bang"],
  "_wrong-words": [
    "namespace/value-problems",
    "namespace/trial",
    "namespace/find-look-alikes",
    "words/look-alike-text",
  ],
  _helpers: [
    "lualib",
    "command/run-from-lua",
    "host/host-interface",
    "host/plain-host",
    "words/separated-items",
    "words/fargs-words",
    "words/shell-words",
    "words/write-words",
  ],

  // <Tab> and menus.
  _completion: ["completion/", "nvim/cmdline/", "nvim/completion/native-completer"],
  "_path-completion": [
    "completion/path-search",
    "completion/path-candidates",
    "nvim/host/neovim-folders",
  ],
  "_line-completion": [
    "completion/remainder-candidates",
    "completion/shell-candidates",
    "nvim/host/getcompletion",
  ],
  _menus: ["nvim/completion/"],
  "_slow-lists": ["definition/slow-lists", "nvim/host/neovim-clock"],

  // What is shown.
  _messages: [
    "messages/",
    "mends/",
    "command/report-line",
    "nvim/notify",
    "nvim/show-message",
    "nvim/temporary-option",
    "nvim/pending-keys",
  ],
  _help: ["help/", "display/", "host/unicode", "text/nearest"],
  _windows: ["nvim/windows/"],
  _hints: ["hints/", "command/preview-line", "nvim/hints/"],
  _questions: ["questions/", "nvim/questions/"],
  "_tree-interface": ["trees/"],
  _diagnostics: ["diagnostics/", "definition/mistakes"],
  _settings: ["nvim/settings/", "nvim/live-commands"],
};

/**
 * LuaJIT is told not to compile these modules. They branch a lot and run a few hundred times:
 * enough to be compiled, which takes longer than all those runs together.
 */
const INTERPRETED = [
  "parser-methods",
  "definition/define-parser",
  "definition/key-checks",
  "definition/define-parameter",
  "definition/parameter-keys",
];

const groupNamed = new Map(
  Object.entries(GROUPS).flatMap(([group, names]) => names.map((name) => [name, group])),
);

function groupOf(module) {
  const group = groupNamed.get(module) ?? groupNamed.get(module.replace(/[^/]*$/, ""));
  if (group === undefined) throw new Error(`Put ${module} in a group in scripts/build/groups.cjs.`);
  return group;
}

const isPublic = (group) => !group.startsWith("_") && !group.startsWith("features/");

module.exports = { INTERPRETED, MAIN, groupOf, isPublic };
