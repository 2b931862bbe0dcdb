// Writes conditions as Lua programmers do. TypeScript needs `word !== undefined`, since "" is false
// there. In Lua that is just `word`, for any value that cannot be false.
const ts = require("typescript");
const tstl = require("typescript-to-lua");

const { SyntaxKind: Kind, TypeFlags } = ts;

/** These files see what an author has passed before it is checked, and that may be false whatever its type says. */
const UNCHECKED =
  /cmdparse\/(\w+\.ts|definition\/|tokenizer\/line|commands\/(entry-points|parser-methods|register))/;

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

/** Whether a comparison holds exactly when its left side is true in Lua, or false, or neither. */
function truthOf({ left, operatorToken, right }, checker) {
  const isEqual = {
    [Kind.EqualsEqualsEqualsToken]: true,
    [Kind.ExclamationEqualsEqualsToken]: false,
  }[operatorToken.kind];
  if (isEqual === undefined) return undefined;
  const type = checker.getTypeAtLocation(left);
  const parts = type.isUnion() ? type.types : [type];
  if (
    right.kind === Kind.TrueKeyword &&
    parts.every(({ flags }) => flags & (TypeFlags.BooleanLike | TypeFlags.Undefined))
  )
    return isEqual;
  return ts.isIdentifier(right) && right.text === "undefined" && !parts.some(canBeFalse)
    ? !isEqual
    : undefined;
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

module.exports = { visitors: { [Kind.BinaryExpression]: comparison } };
