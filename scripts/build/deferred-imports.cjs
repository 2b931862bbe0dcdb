// An import from another group's file loads that file when it is first used, and not before.
const { relative } = require("node:path");
const ts = require("typescript");
const tstl = require("typescript-to-lua");
const { isDeferred } = require("./groups.cjs");

const nameOf = (file) =>
  relative("src/cmdparse", file.fileName).replaceAll("\\", "/").replace(/\.ts$/, "");

/** The module that a declaration imports values from, if that import is deferred. */
function deferredModule(declaration, checker) {
  const clause = declaration.importClause;
  const hasValues =
    !clause?.isTypeOnly && clause?.namedBindings?.elements?.some((it) => !it.isTypeOnly);
  if (!hasValues) return undefined;
  const name = nameOf(checker.getSymbolAtLocation(declaration.moduleSpecifier).valueDeclaration);
  return isDeferred(nameOf(declaration.getSourceFile()), name) ? name : undefined;
}

/** `import("module").name`, if a symbol comes from a deferred import. */
function deferredUse(symbol, checker) {
  const specifier = symbol?.declarations?.find(ts.isImportSpecifier);
  const module = specifier && deferredModule(specifier.parent.parent.parent, checker);
  if (module === undefined) return undefined;
  return tstl.createTableIndexExpression(
    tstl.createCallExpression(tstl.createIdentifier("import"), [tstl.createStringLiteral(module)]),
    tstl.createStringLiteral((specifier.propertyName ?? specifier.name).text),
  );
}

module.exports = {
  visitors: {
    [ts.SyntaxKind.ImportDeclaration]: (node, context) =>
      deferredModule(node, context.checker) ? [] : context.superTransformStatements(node),

    [ts.SyntaxKind.Identifier]: (node, context) =>
      deferredUse(context.checker.getSymbolAtLocation(node), context.checker) ??
      context.superTransformExpression(node),

    // The compiler writes `{ name }` without visiting the name.
    [ts.SyntaxKind.ObjectLiteralExpression]: (node, context) => {
      for (const property of node.properties.filter(ts.isShorthandPropertyAssignment)) {
        if (
          deferredUse(context.checker.getShorthandAssignmentValueSymbol(property), context.checker)
        ) {
          throw new Error(`${property.getText()} is from a deferred import, so write its key out.`);
        }
      }
      return context.superTransformExpression(node);
    },
  },
};
