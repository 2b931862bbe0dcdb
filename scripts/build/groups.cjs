// Which modules share a file of lua/cmdparse/. A name that ends in `/` stands for the modules in
// that folder that are not named anywhere else. doc/development.md has the reasons.

/** The file that `require("cmdparse")` loads. It is read at start-up. */
const MAIN = "init";

/** The file that every run needs, whether of a parser or of a tree. */
const CORE = "_core";

const GROUPS = {
  // The public modules.
  [MAIN]: [
    "init",
    "definition/callable",
    "text/lists",
    "nvim/commands/register",
    "nvim/hints/switch",
    "nvim/last-key",
    "nvim/registry",
  ],
  tree: ["tree", "trees/check", "trees/model"],
  doc: ["doc", "reference", "help/markdown", "help/vimdoc"],
  health: ["health", "nvim/health"],
  blink: ["blink"],
  cmp: ["cmp"],

  // What a plain, correct line needs.
  [CORE]: [
    "text/",
    "words/",
    "host/current",
    "host/plain",
    "definition/answers",
    "definition/choices",
    "command/reporters",
    "nvim/commands/",
    "nvim/host/install",
  ],
  _parser: ["library", "parser", "command/", "definition/", "namespace/", "reader/"],
  _trees: ["trees/grammar", "trees/walk"],

  // The rest of the grammar.
  _clusters: ["reader/clusters", "text/utf8"],
  _remainders: ["reader/remainder"],
  _paths: ["paths/", "host/plain-files", "nvim/host/files"],
  "_authors-functions": [
    "definition/lazy",
    "definition/word-index",
    "namespace/actions",
    "reader/listing",
    "reader/subcommands",
    "reader/suppose",
  ],
  "_pairs-and-literals": [
    "literals/",
    "completion/literal-slot",
    "completion/plain-options",
    "definition/literal-type",
    "definition/plain-options",
    "reader/bare-words",
    "reader/commas",
    "reader/pairs",
    "reader/spaced",
    "reader/tables",
    "namespace/nesting",
    "namespace/pairs",
  ],
  _relations: ["namespace/relations", "reader/range-and-bang"],
  "_wrong-words": [
    "namespace/blame",
    "namespace/trial",
    "namespace/look-alikes",
    "trees/look-alikes",
    "words/look-alikes",
  ],
  _scripts: ["command/options", "command/script"],
  _helpers: ["lualib", "words/items", "words/shell", "words/spell"],

  // <Tab> and menus.
  _completion: [
    "completion/",
    "diagnostics/quietly",
    "nvim/cmdline/",
    "nvim/completion/native",
    "nvim/host/matching",
  ],
  "_path-completion": ["completion/find-paths", "completion/paths", "completion/search"],
  "_line-completion": [
    "completion/remainder",
    "completion/shell",
    "nvim/host/editor-words",
    "nvim/host/getcompletion",
  ],
  _menus: ["completion/keyword", "nvim/completion/"],
  "_slow-lists": [
    "completion/suggestions",
    "definition/slow-lists",
    "host/plain-clock",
    "nvim/host/clock",
  ],

  // What is shown.
  _messages: [
    "errors/",
    "mends/",
    "command/fail",
    "command/refusals",
    "nvim/notify",
    "nvim/options",
    "nvim/pending-keys",
  ],
  _help: ["help/", "display/", "host/unicode", "text/nearest", "text/pieces"],
  _windows: ["nvim/windows/", "nvim/host/help"],
  _hints: ["hints/", "nvim/hints/", "nvim/commands/preview", "command/preview"],
  _questions: ["questions/", "nvim/asking/"],
  "_tree-interface": ["trees/"],
  _diagnostics: ["diagnostics/", "definition/faults", "nvim/host/completion-types"],
  _settings: ["nvim/settings/", "nvim/hints/wanted", "nvim/live"],
};

/**
 * LuaJIT is told not to compile these modules. They branch a lot and run a few hundred times:
 * enough to be compiled, which takes longer than all those runs together.
 */
const INTERPRETED = [
  "parser",
  "definition/actions",
  "definition/assembly",

  "definition/keys",
  "definition/parameter",
  "definition/parameter-keys",
  "definition/parser",
  "definition/traits",
];

const groupNamed = new Map(
  Object.entries(GROUPS).flatMap(([group, names]) => names.map((name) => [name, group])),
);

function groupOf(module) {
  const group = groupNamed.get(module) ?? groupNamed.get(module.replace(/[^/]*$/, ""));
  if (group === undefined) throw new Error(`Put ${module} in a group in scripts/build/groups.cjs.`);
  return group;
}

const isPublic = (group) => !group.startsWith("_");

/** Whether an import waits until it is first used. Those whose file has loaded anyway do not. */
function isDeferred(importer, imported) {
  const [from, to] = [groupOf(importer), groupOf(imported)];
  return to !== from && to !== MAIN && (to !== CORE || isPublic(from));
}

module.exports = { GROUPS, INTERPRETED, MAIN, groupOf, isDeferred, isPublic };
