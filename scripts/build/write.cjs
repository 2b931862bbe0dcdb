// Writes groups of modules as Lua files. A module is a function that runs when first imported, so
// no grouping can change what the library does.
const { MAIN } = require("./group.cjs");

const NOTICE = "-- Generated from src/ by `make build`. Do not edit.\n";
const HEADER = `${NOTICE}local modules = {}\n`;
const MANIFEST = "_files";
const FOR_TOOLS = "-- For tools that follow requires.\n";

const MAIN_FOOTER = `
-- The other files are found beside this one, under whatever name the folder has.
local folder = (... or "cmdparse"):gsub("/", "."):gsub("%.init$", "")
local loaded = {}
local function add(more)
	for name, module in pairs(more) do
		modules[name] = module
	end
end
local function import(name, file)
	if not loaded[name] then
		if not modules[name] then
			add(require(folder .. "." .. file))
		end
		loaded[name] = modules[name](import)
	end
	return loaded[name]
end
return setmetatable(import("${MAIN}"), { add = add, import = import })
`;

const publicFooter = (name) => `
-- The main file is loaded when it is first needed.
local folder, loader = (... or ""):gsub("/", "."):match("^(.*)%."), nil
local function import(name, file)
	if not loader then
		local isBeside, main = pcall(require, folder)
		loader = getmetatable(isBeside and main or require("cmdparse"))
		loader.add(modules)
	end
	return loader.import(name, file)
end
return modules["${name}"](import)
`;

/** A TypeScriptToLua project that copies the library finds its files by reading each `require`. */
function manifestOf(groups) {
  const lines = groups
    .filter(({ isPublic }) => !isPublic)
    .map(({ name }) => `\trequire("cmdparse.${name}")\n`);
  return { name: MANIFEST, code: `${NOTICE}${FOR_TOOLS}if false then\n${lines.join("")}end\n` };
}

function footerOf({ name, isPublic }) {
  if (name === MAIN)
    return `\n${FOR_TOOLS}if false then require("cmdparse.${MANIFEST}") end\n${MAIN_FOOTER}`;
  return isPublic ? publicFooter(name) : "\nreturn modules\n";
}

function writeGroups(groups) {
  const groupOf = new Map(groups.flatMap((group) => group.modules.map((it) => [it.name, group])));
  const files = groups.map((group) => {
    const withFile = (call, name) => {
      const home = groupOf.get(name);
      return home === group || home.isPublic ? call : `import("${name}", "${home.name}")`;
    };
    const parts = group.modules
      .toSorted((one, other) => (one.name < other.name ? -1 : 1))
      .map(({ name, origin, code }) => {
        const body = code.replace(/import\("(.+?)"\)/g, withFile).trimEnd();
        return `\n-- ${origin}\nmodules["${name}"] = function(import)\n${body}\nend\n`;
      });
    return { name: group.name, code: HEADER + parts.join("") + footerOf(group) };
  });
  return [...files, manifestOf(groups)];
}

module.exports = { writeGroups };
