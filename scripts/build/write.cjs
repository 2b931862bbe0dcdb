// Writes groups of modules as Lua files. A module is a function that runs when first imported, so
// no grouping can change what the library does.
const { GROUPS, INTERPRETED, MAIN, groupOf, isIn, isPublic } = require("./groups.cjs");

// In a copy inside a plugin, these files are in its author's workspace.
const NOTICE = "-- Generated from src/ by `make build`. Do not edit.\n---@diagnostic disable\n";
const HEADER = `${NOTICE}local modules = {}\n`;
const MANIFEST = "_files";
const FOR_TOOLS = "-- For tools that follow requires.\n";

// The modules that have a class in types/. Named so, it holds under any name of the folder.
const TYPED = ["tree", "doc"];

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
---@type cmdparse
local main = setmetatable(import("${MAIN}"), { add = add, import = import })
return main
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
${TYPED.includes(name) ? `---@type cmdparse.${name}\n` : ""}local public = modules["${name}"](import)
return public
`;

/** A TypeScriptToLua project that copies the library finds its files by reading each `require`. */
function manifest() {
  const lines = Object.keys(GROUPS)
    .filter((group) => !isPublic(group))
    .map((group) => `\trequire("cmdparse.${group}")\n`);
  return { name: MANIFEST, code: `${NOTICE}${FOR_TOOLS}if false then\n${lines.join("")}end\n` };
}

function footerOf(group) {
  if (group === MAIN)
    return `\n${FOR_TOOLS}if false then require("cmdparse.${MANIFEST}") end\n${MAIN_FOOTER}`;
  return isPublic(group) ? publicFooter(group) : "\nreturn modules\n";
}

/** An import of another private file's module names that file too. */
function writeModule({ name, origin, code }) {
  const body = code.replace(/import\("(.+?)"\)/g, (call, other) => {
    const home = groupOf(other);
    return isIn(groupOf(name), other) || isPublic(home) ? call : `import("${other}", "${home}")`;
  });
  const front = INTERPRETED.includes(name) ? "if _G.jit then jit.off(true, true) end\n" : "";
  return `\n-- ${origin}\nmodules["${name}"] = function(import)\n${front}${body.trimEnd()}\nend\n`;
}

function writeGroups(modules) {
  for (const name of Object.values(GROUPS).flat()) {
    if (!modules.some((it) => (name.endsWith("/") ? it.name.startsWith(name) : it.name === name)))
      throw new Error(`scripts/build/groups.cjs names ${name}, which has no code.`);
  }

  const files = Object.keys(GROUPS).map((group) => {
    const parts = modules.filter(({ name }) => isIn(group, name)).map(writeModule);
    return { name: group, code: HEADER + parts.join("") + footerOf(group) };
  });
  return [...files, manifest()];
}

module.exports = { writeGroups };
