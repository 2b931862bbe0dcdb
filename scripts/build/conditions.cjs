// Writes conditions as Lua programmers do. TypeScript needs `word !== undefined`, since "" is false
// there. In Lua that is just `word`, for any value that cannot be false.
const ts = require("typescript");
const tstl = require("typescript-to-lua");
const { and, isPath, negated, or } = require("./lua-tree.cjs");

const { SyntaxKind: Kind, TypeFlags } = ts;

/** These files see what an author has passed before it is checked, and that may be false whatever its type says. */
const UNCHECKED =
  /cmdparse\/(\w+\.ts|definition\/(define-|keys|mistakes|tree-model)|tokenizer\/line|commands\/(entry-points|parser-methods|register|run-from-lua))/;

function isCondition(node) {
  const { parent } = node;
  const isLogical = [Kind.AmpersandAmpersandToken, Kind.BarBarToken].includes(
    parent.operatorToken?.kind,
  );
  if (isLogical || ts.isParenthesizedExpression(parent)) return isCondition(parent);
  const isTest = ts.isIfStatement(parent) || ts.isWhileStatement(parent);
  return (
    (isTest && parent.expression === node) ||
    parent.condition === node ||
    parent.operator === Kind.ExclamationToken
  );
}

function canBeFalse(type) {
  const isEmptyObject =
    type.flags === TypeFlags.Object &&
    type.getProperties().length + type.getCallSignatures().length === 0;
  const neverFalse =
    TypeFlags.StringLike |
    TypeFlags.NumberLike |
    TypeFlags.Object |
    TypeFlags.Intersection |
    TypeFlags.Undefined;
  return isEmptyObject || (type.flags & neverFalse) === 0;
}

const partsOf = (type) => (type.isUnion() ? type.types : [type]);

const isUndefined = (node) => ts.isIdentifier(node) && node.text === "undefined";

/** Whether a comparison holds exactly when its left side is true in Lua, or false, or neither. */
function truthOf({ left, operatorToken, right }, checker) {
  const isEqual = {
    [Kind.EqualsEqualsEqualsToken]: true,
    [Kind.ExclamationEqualsEqualsToken]: false,
  }[operatorToken.kind];
  if (isEqual === undefined) return undefined;
  const parts = partsOf(checker.getTypeAtLocation(left));
  if (
    right.kind === Kind.TrueKeyword &&
    parts.every(({ flags }) => flags & (TypeFlags.BooleanLike | TypeFlags.Undefined))
  )
    return isEqual;
  return isUndefined(right) && !parts.some(canBeFalse) ? !isEqual : undefined;
}

function comparison(node, context) {
  const source = ts.getParseTreeNode(node);
  const truth =
    source && !UNCHECKED.test(context.sourceFile.fileName)
      ? truthOf(source, context.checker)
      : undefined;
  if (truth === true && isCondition(source)) return context.transformExpression(node.left);
  if (truth !== false) return context.superTransformExpression(node);
  return tstl.createUnaryExpression(
    context.transformExpression(node.left),
    tstl.SyntaxKind.NotOperator,
  );
}

/** `f()?.a` is `(f() or {}).a`, and `a.b?.c` is `a.b and a.b.c`. The compiler would need a temporary. */
function optionalField(node, context) {
  const { expression: owner, name, parent } = node;
  const isWholeChain = !ts.isOptionalChain(owner) && !(parent && ts.isOptionalChain(parent));
  // `length` becomes `#`.
  if (node.questionDotToken === undefined || !isWholeChain || name.text === "length")
    return context.superTransformExpression(node);
  const fieldOf = (table) =>
    tstl.createTableIndexExpression(table, tstl.createStringLiteral(name.text));
  const table = context.transformExpression(owner);
  return isPath(table)
    ? and(table, fieldOf(globalThis.structuredClone(table)))
    : fieldOf(tstl.createParenthesizedExpression(or(table, tstl.createTableExpression())));
}

/**
 * `a ? b : undefined` is `a and b or nil`, if `b` cannot be false. The compiler would write an `if`
 * and a temporary whenever `b` can be nil. That `if` stays where it can return the value.
 */
function valueOrNil(node, context) {
  const source = ts.getParseTreeNode(node);
  const isReversed = isUndefined(node.whenTrue);
  const value = isReversed ? node.whenFalse : node.whenTrue;
  const isShort =
    source !== undefined &&
    (isReversed || isUndefined(node.whenFalse)) &&
    !UNCHECKED.test(context.sourceFile.fileName) &&
    !(ts.isReturnStatement(source.parent) || ts.isArrowFunction(source.parent)) &&
    !partsOf(context.checker.getTypeAtLocation(value)).some(canBeFalse);
  if (!isShort) return context.superTransformExpression(node);

  context.pushPrecedingStatements();
  const result = context.transformExpression(value);
  // Statements that compute the value must run only if the condition is true.
  if (context.popPrecedingStatements().length > 0) return context.superTransformExpression(node);
  const test = context.transformExpression(node.condition);
  return or(and(isReversed ? negated(test) : test, result), tstl.createNilLiteral());
}

module.exports = {
  UNCHECKED,
  visitors: {
    [Kind.BinaryExpression]: comparison,
    [Kind.ConditionalExpression]: valueOrNil,
    [Kind.PropertyAccessExpression]: optionalField,
  },
};
