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

const FIND_LOADER = readFileSync(require.resolve("./find-loader.lua"), "utf8");

const requireName = (file) => file.replaceAll("/", ".");

function importLines(file, modules) {
  const names = [...new Set(modules.flatMap((it) => it.imports))].sort();
  return names.map((name) => {
    const home = fileOf(name);
    const place = home === file || isPublic(home) ? "" : `, "${requireName(home)}"`;
    return `local ${localName(name)} = import("${name}"${place})\n`;
  });
}

function moduleText({ name, origin, code }) {
  const front = INTERPRETED.includes(name) ? "if _G.jit then jit.off(true, true) end\n" : "";
  return `\n-- ${origin}\nmodules["${name}"] = function(M)\n${front}${code.trim()}\nend\n`;
}

function fileText(file, modules, copy = "") {
  const body = importLines(file, modules).join("") + copy + modules.map(moduleText).join("");
  if (!isPublic(file)) return `return function(import, modules)\n${body}end\n`;

  const annotation = file in CLASSES ? `---@type ${CLASSES[file]}\n` : "";
  const fill = `${annotation}local public = {}\nmodules["${file}"](public)\n`;
  if (file !== MAIN) return `${FIND_LOADER}\n${body}\n${fill}return public\n`;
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
    const text = ["blink", "cmp"].includes(file)
      ? sourceText(own[0], features)
      : fileText(file, own);
    return { name: file, code: NOTICE + text };
  });
  return [...written, manifest(files)];
}

module.exports = { writeFiles };
