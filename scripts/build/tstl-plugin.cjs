// Takes the modules that TypeScriptToLua emits, and joins them into a few files.
const { readdirSync } = require("node:fs");
const { relative, resolve, sep } = require("node:path");
const ts = require("typescript");
const tstl = require("typescript-to-lua");
const { version } = require("../../package.json");
const { headerOf } = require("./comments.cjs");
const { importsOf, localName } = require("./imports.cjs");
const { LUALIB, lualibModule, shortName } = require("./lualib.cjs");
const { writeFiles } = require("./write.cjs");

const stringField = (text) => tstl.createTableFieldExpression(tstl.createStringLiteral(text));

/** What the source declares, and the build fills in. */
const CONSTANTS = new Map([
  ["PACKAGE_VERSION", () => tstl.createStringLiteral(version)],
  [
    "FEATURE_NAMES",
    () => tstl.createTableExpression(readdirSync("src/cmdparse/features").sort().map(stringField)),
  ],
]);

/** The loader hands each module its table, as `M`. */
function withoutWrapper(code) {
  return code
    .replace(/^local ____exports = \{\}\n|^return ____exports\n/gm, "")
    .replace(/^local (____lualib = |\w+ = ____lualib\.).*\n/gm, "")
    .replace(/\b____exports\b/g, "M")
    .replace(/\b____\b/g, "_");
}

function moduleOf(file, folder) {
  if (file.outputPath.endsWith("lualib_bundle.lua")) return lualibModule(file.code);
  const name = relative(folder, file.outputPath).replaceAll(sep, "/").slice(0, -".lua".length);
  const imports = new Set(importsOf.get(name));
  const code = withoutWrapper(file.code).replace(/\b__TS__\w+/g, (helper) => {
    imports.add(LUALIB);
    return `${localName(LUALIB)}.${shortName(helper)}`;
  });
  const origin = `src/cmdparse/${name}.ts`;
  return {
    name,
    origin,
    code: `${headerOf(ts.sys.readFile(origin))}\n${code}`,
    imports: [...imports],
  };
}

module.exports = {
  visitors: {
    [ts.SyntaxKind.Identifier]: (node, context) =>
      CONSTANTS.get(node.text)?.() ?? context.superTransformExpression(node),
  },

  beforeEmit(_program, options, _host, files) {
    const folder = resolve(options.outDir, "cmdparse");
    const modules = files
      .map((file) => moduleOf(file, folder))
      // A module that has only types leaves only comments.
      .filter(({ code }) => /^\s*[^\s-]/m.test(code))
      .sort((one, other) => (one.name < other.name ? -1 : 1));
    const joined = writeFiles(modules).map(({ name, code }) => ({
      outputPath: resolve(folder, `${name}.lua`),
      code,
    }));
    files.splice(0, files.length, ...joined);
  },
};
