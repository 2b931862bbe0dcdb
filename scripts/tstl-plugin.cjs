// Adjusts what TypeScriptToLua emits.
const { resolve } = require("node:path");
const ts = require("typescript");
const tstl = require("typescript-to-lua");
const { version } = require("../package.json");

const HEADER = "-- Generated from src/ by `make build`. Do not edit.\n";
const EMPTY_MODULE = /^local ____exports = \{\}\s*return ____exports\s*$/;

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
    const needed = [];
    for (const file of files) {
      // Each byte is read at start-up, so comments go and tabs indent. The declarations keep the docs.
      const code = file.code
        .replaceAll('require("lualib_bundle")', 'require("cmdparse.lualib")')
        .replace(/^ *--.*\n/gm, "")
        .replace(/^( {4})+/gm, (indent) => "\t".repeat(indent.length / 4));
      // At the top of lua/, the compiler's helpers would collide with another plugin's.
      const isHelpers = file.outputPath.endsWith("lualib_bundle.lua");
      const outputPath = isHelpers
        ? resolve(options.outDir, "cmdparse/lualib.lua")
        : file.outputPath;
      if (!EMPTY_MODULE.test(code)) needed.push({ ...file, outputPath, code: HEADER + code });
    }
    files.splice(0, files.length, ...needed);
  },
};
