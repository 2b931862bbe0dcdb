// A module marked `@door` loads when one of its exports is first used, and not when it is imported.
const { relative } = require("node:path");
const ts = require("typescript");
const tstl = require("typescript-to-lua");

/** The name of the module that an import declaration names, if that is a door. */
function doorOf(declaration, checker) {
  const file = checker.getSymbolAtLocation(declaration.moduleSpecifier)?.valueDeclaration;
  if (file === undefined || !/^\/\/ @door\b/m.test(file.text)) return undefined;
  return relative("src/cmdparse", file.fileName).replaceAll("\\", "/").replace(/\.ts$/, "");
}

/** `importLater("door").name`, if a symbol was imported from a door. */
function throughDoor(symbol, checker) {
  const specifier = symbol?.declarations?.find(ts.isImportSpecifier);
  const door = specifier && doorOf(specifier.parent.parent.parent, checker);
  if (door === undefined) return undefined;
  return tstl.createTableIndexExpression(
    tstl.createCallExpression(tstl.createIdentifier("importLater"), [
      tstl.createStringLiteral(door),
    ]),
    tstl.createStringLiteral((specifier.propertyName ?? specifier.name).text),
  );
}

module.exports = {
  visitors: {
    [ts.SyntaxKind.ImportDeclaration]: (node, context) =>
      node.importClause?.namedBindings?.elements && doorOf(node, context.checker)
        ? []
        : context.superTransformStatements(node),

    [ts.SyntaxKind.Identifier]: (node, context) =>
      throughDoor(context.checker.getSymbolAtLocation(node), context.checker) ??
      context.superTransformExpression(node),

    // The compiler writes `{ name }` without visiting the name.
    [ts.SyntaxKind.ObjectLiteralExpression]: (node, context) => {
      for (const property of node.properties.filter(ts.isShorthandPropertyAssignment)) {
        if (
          throughDoor(context.checker.getShorthandAssignmentValueSymbol(property), context.checker)
        ) {
          throw new Error(`${property.getText()} is behind a door, so write its key out.`);
        }
      }
      return context.superTransformExpression(node);
    },
  },
};
