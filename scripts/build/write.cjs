// Writes the files of lua/cmdparse/. A module is a function that runs when the module is first
// used, so no grouping can change what the library does.
const { readFileSync } = require("node:fs");
const { INTERPRETED, MAIN, fileOf, isPublic } = require("./files.cjs");
const { localName } = require("./imports.cjs");

// In a copy inside a plugin, these files are in its author's workspace.
const NOTICE = "-- Generated from src/ by `make build`. Do not edit.\n---@diagnostic disable\n\n";
const MANIFEST = "_files";
const FOR_TOOLS = "-- For tools that find files by reading each `require`.\n";

// The modules that have a class in types/. Named so, it holds under any name of the folder.
const CLASSES = { [MAIN]: "cmdparse", tree: "cmdparse.tree", doc: "cmdparse.doc" };

const LOADER = readFileSync(require.resolve("./loader.lua"), "utf8");

/** The sources for completion plugins. They load nothing until they are asked for candidates. */
const SOURCES = ["blink", "cmp"];
const LAZY_LOADER = readFileSync(require.resolve("./lazy-loader.lua"), "utf8");

const FIND_LOADER = `-- The main file has the loader. It is beside this file, under whatever name the folder has.
local isBeside, main = pcall(require, (... or ""):gsub("/", "."):match("^(.*)%."))
local loader = getmetatable(isBeside and main or require("cmdparse"))
local import, modules = loader.import, loader.modules
`;

const requireName = (file) => file.replaceAll("/", ".");

const IMPORT_WIDTH = 116;

const folderOf = (name = "") => name.replace(/[^/]*$/, "");

/** `local Line, Word = import("_core", "tokenizer/line", "word")`. A folder is not repeated. */
function importLine(names) {
  const paths = names.map((name, index) =>
    folderOf(name) === folderOf(names[index - 1]) ? name.slice(folderOf(name).length) : name,
  );
  const list = [requireName(fileOf(names[0])), ...paths].join('", "');
  return `local ${names.map(localName).join(", ")} = import("${list}")\n`;
}

/** The modules of one file share a line, as far as they fit. */
function importLines(modules, width = IMPORT_WIDTH) {
  const lines = [];
  const byFile = (one, other) => (`${fileOf(one)} ${one}` < `${fileOf(other)} ${other}` ? -1 : 1);
  for (const name of [...new Set(modules.flatMap((it) => it.imports))].sort(byFile)) {
    const last = lines.at(-1);
    const fits =
      last && fileOf(last[0]) === fileOf(name) && importLine([...last, name]).length <= width;
    if (fits) last.push(name);
    else lines.push([name]);
  }
  return lines.map(importLine);
}

function moduleText({ name, origin, code }) {
  const front = INTERPRETED.includes(name) ? "if _G.jit then jit.off(true, true) end\n" : "";
  return `\n-- ${origin}\nmodules["${name}"] = function(M)\n${front}${code.trim()}\nend\n`;
}

function fileText(file, modules, copy = "") {
  // The loader of a menu's source takes one module at a time.
  const imports = importLines(modules, SOURCES.includes(file) ? 0 : undefined);
  const body = imports.join("") + copy + modules.map(moduleText).join("");
  if (!isPublic(file)) return `return function(import, modules)\n${body}end\n`;

  const annotation = file in CLASSES ? `---@type ${CLASSES[file]}\n` : "";
  const fill = `${annotation}local public = {}\nmodules["${file}"](public)\n`;
  if (file !== MAIN)
    return `${SOURCES.includes(file) ? LAZY_LOADER : FIND_LOADER}\n${body}\n${fill}return public\n`;
  const manifest = `${FOR_TOOLS}if false then require("cmdparse.${MANIFEST}") end\n`;
  const share = "setmetatable(public, { import = import, modules = modules })\n";
  return `${LOADER}\n${body}\n${manifest}\n${fill}${share}return public\n`;
}

/** A TypeScriptToLua project that copies the library is such a tool. */
function manifest(files) {
  const lines = files
    .filter((file) => !isPublic(file))
    .map((file) => `require("cmdparse.${requireName(file)}")\n`);
  return { name: MANIFEST, code: `${NOTICE}${FOR_TOOLS}if false then\n${lines.join("")}end\n` };
}

/** A menu's source must not load the main file, so it checks for its feature with its own copy of the check. */
function sourceText(source, features) {
  const others = { ...source, imports: source.imports.filter((name) => name !== features.name) };
  const copy = `\n-- ${features.origin}\nlocal Features = {}\ndo\nlocal M = Features\n${features.code}end\n`;
  return fileText(source.name, [others], copy);
}

function checkLocalNames(modules) {
  const owners = new Map();
  for (const { name } of modules) {
    const other = owners.get(localName(name));
    if (other !== undefined) throw new Error(`${name} and ${other} need different file names.`);
    owners.set(localName(name), name);
  }
}

function writeFiles(modules) {
  checkLocalNames(modules);
  const files = [...new Set(modules.map(({ name }) => fileOf(name)))].sort();
  const written = files.map((file) => {
    const own = modules.filter(({ name }) => fileOf(name) === file);
    const features = modules.find(({ name }) => name === "util/features");
    const text = SOURCES.includes(file) ? sourceText(own[0], features) : fileText(file, own);
    return { name: file, code: NOTICE + text };
  });
  return [...written, manifest(files)];
}

module.exports = { writeFiles };
