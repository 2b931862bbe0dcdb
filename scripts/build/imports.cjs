// Writes each use of an imported name as a field of its module: `contains(a, b)` becomes
// `Strings.contains(a, b)`. The loader fills such a table when it is first read, so an import costs
// nothing until it is used.
const { relative } = require("node:path");
const ts = require("typescript");
const tstl = require("typescript-to-lua");
const { LUALIB } = require("./lualib.cjs");

/** `util/strings`, for `src/cmdparse/util/strings.ts`. */
const moduleName = (fileName) =>
  relative("src/cmdparse", fileName).replaceAll("\\", "/").replace(/\.ts$/, "");

/** `LookAlikeText`, for `features/look-alikes/look-alike-text`. */
const localName = (module) =>
  module === LUALIB
    ? "JS"
    : module.replace(/^.*\//, "").replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

/** For each module, the modules whose values it uses. */
const importsOf = new Map();

function importedField(symbol, { checker, sourceFile }) {
  const specifier = symbol?.declarations?.find(ts.isImportSpecifier);
  if (specifier === undefined) return undefined;
  const { moduleSpecifier } = specifier.parent.parent.parent;
  const module = moduleName(checker.getSymbolAtLocation(moduleSpecifier).valueDeclaration.fileName);
  const importer = moduleName(sourceFile.fileName);
  importsOf.set(importer, (importsOf.get(importer) ?? new Set()).add(module));
  return tstl.createTableIndexExpression(
    tstl.createIdentifier(localName(module)),
    tstl.createStringLiteral((specifier.propertyName ?? specifier.name).text),
  );
}

const visitors = {
  [ts.SyntaxKind.ImportDeclaration]: () => [],

  // `export type *` would otherwise require a module that has no Lua.
  [ts.SyntaxKind.ExportDeclaration]: (node, context) =>
    node.isTypeOnly ? [] : context.superTransformStatements(node),

  [ts.SyntaxKind.Identifier]: (node, context) =>
    importedField(context.checker.getSymbolAtLocation(node), context) ??
    context.superTransformExpression(node),

  // The compiler writes `{ name }` without visiting the name.
  [ts.SyntaxKind.ObjectLiteralExpression]: (node, context) => {
    for (const property of node.properties.filter(ts.isShorthandPropertyAssignment)) {
      if (importedField(context.checker.getShorthandAssignmentValueSymbol(property), context))
        throw new Error(`${property.getText()} is imported, so write its key out.`);
    }
    return context.superTransformExpression(node);
  },
};

module.exports = { importsOf, localName, moduleName, visitors };
