// Adjusts what TypeScriptToLua emits, and joins it into a few files.
const { relative, resolve, sep } = require("node:path");
const ts = require("typescript");
const tstl = require("typescript-to-lua");
const { version } = require("../../package.json");
const { writeGroups } = require("./write.cjs");

const HELPERS = "lualib";
const EMPTY_MODULE = /^local exports = \{\}\s*return exports\s*$/;
const ONE_NAME_IMPORT =
  /^local (\w+) = (import\(".+"\))\nlocal (\w+) = \1\.(\w+)\n(?![\s\S]*\b\1\b)/gm;

/**
 * Each byte is read at load time, so comments go, tabs indent, and the compiler's own names lose
 * most of their underscores. The declarations keep the docs.
 */
function tidy(code) {
  return code
    .replace(/^ *--.*\n/gm, "")
    .replace(/^( {4})+/gm, (indent) => "\t".repeat(indent.length / 4))
    .replace(/^local (____lualib = |\w+ = ____lualib\.).*\n/gm, "")
    .replace(/require\("cmdparse\.(.+?)"\)/g, (_, name) => `import("${name.replaceAll(".", "/")}")`)
    .replace(ONE_NAME_IMPORT, "local $3 = $2.$4\n")
    .replace(/\b____exports\b/g, "exports")
    .replace(/\b____\b/g, "__")
    .replace(/\b____/g, "_");
}

function moduleOf(file, folder) {
  if (file.outputPath.endsWith("lualib_bundle.lua"))
    return { name: HELPERS, origin: "TypeScriptToLua's helpers", code: tidy(file.code) };
  const name = relative(folder, file.outputPath).replaceAll(sep, "/").slice(0, -".lua".length);
  // Like a deferred import, so that a public file loads nothing for them.
  const code = tidy(file.code).replace(/\b__TS__/g, `import("${HELPERS}").__TS__`);
  return { name, origin: `src/cmdparse/${name}.ts`, code };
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
    const joined = writeGroups(modules);
    files.splice(
      0,
      files.length,
      ...joined.map(({ name, code }) => ({ outputPath: resolve(folder, `${name}.lua`), code })),
    );
  },
};
