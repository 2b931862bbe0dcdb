// Adjusts what TypeScriptToLua emits, and joins it into a few files.
const { readFileSync } = require("node:fs");
const { posix, relative, resolve, sep } = require("node:path");
const ts = require("typescript");
const tstl = require("typescript-to-lua");
const { version } = require("../../package.json");
const { groupModules } = require("./group.cjs");
const { writeGroups } = require("./write.cjs");

const HELPERS = "lualib";
const EMPTY_MODULE = /^local ____exports = \{\}\s*return ____exports\s*$/;

/** Each byte is read at load time, so comments go and tabs indent. The declarations keep the docs. */
function tidy(code) {
  return code
    .replace(/^ *--.*\n/gm, "")
    .replace(/^( {4})+/gm, (indent) => "\t".repeat(indent.length / 4))
    .replaceAll('require("lualib_bundle")', `import("${HELPERS}")`)
    .replace(
      /require\("cmdparse\.(.+?)"\)/g,
      (_, name) => `import("${name.replaceAll(".", "/")}")`,
    );
}

/** The modules that a source file names in a `require`, and so loads on first use. */
function doorsOf(name, source) {
  const text = readFileSync(source, "utf8");
  const { importedFiles } = ts.preProcessFile(text, true, true);
  return importedFiles
    .filter(({ pos }) => text.endsWith("require(", pos))
    .map(({ fileName }) => posix.join(posix.dirname(name), fileName));
}

function moduleOf(file, folder) {
  const code = tidy(file.code);
  if (file.outputPath.endsWith("lualib_bundle.lua")) {
    return { name: HELPERS, origin: "TypeScriptToLua's helpers", code, imports: [], doors: [] };
  }
  const name = relative(folder, file.outputPath).replaceAll(sep, "/").slice(0, -".lua".length);
  const origin = `src/cmdparse/${name}.ts`;
  const doors = doorsOf(name, origin);
  const named = [...code.matchAll(/import\("(.+?)"\)/g)].map((match) => match[1]);
  return { name, origin, code, imports: named.filter((it) => !doors.includes(it)), doors };
}

module.exports = {
  visitors: {
    // `export type *` would otherwise require a module that has no Lua.
    [ts.SyntaxKind.ExportDeclaration]: (node, context) =>
      node.isTypeOnly ? [] : context.superTransformStatements(node),

    // package.json is the one source of the version.
    [ts.SyntaxKind.Identifier]: (node, context) =>
      node.text === "PACKAGE_VERSION"
        ? tstl.createStringLiteral(version)
        : context.superTransformExpression(node),
  },

  beforeEmit(_program, options, _host, files) {
    const folder = resolve(options.outDir, "cmdparse");
    const modules = files
      .map((file) => moduleOf(file, folder))
      .filter(({ code }) => !EMPTY_MODULE.test(code))
      .sort((one, other) => (one.name < other.name ? -1 : 1));
    const joined = writeGroups(groupModules(modules));
    files.splice(
      0,
      files.length,
      ...joined.map(({ name, code }) => ({ outputPath: resolve(folder, `${name}.lua`), code })),
    );
  },
};
