// Small tools for TypeScriptToLua's syntax tree.
const tstl = require("typescript-to-lua");

const isNode = (value) => typeof value?.kind === "number";

const isTemporary = (node) =>
  tstl.isIdentifier(node) && /^____\w/.test(node.text) && node.text !== "____exports";

const isLocal = (node) => node !== undefined && tstl.isVariableDeclarationStatement(node);

const and = (left, right) => tstl.createBinaryExpression(left, right, tstl.SyntaxKind.AndOperator);
const or = (left, right) => tstl.createBinaryExpression(left, right, tstl.SyntaxKind.OrOperator);

/** Calls `visit` on a node and all nodes below it, parents first. A node that it returns takes the old one's place. */
function walk(node, visit) {
  if (Array.isArray(node)) {
    node.forEach((item, index) => (node[index] = walk(item, visit)));
    return node;
  }
  if (!isNode(node)) return node;
  const result = visit(node) ?? node;
  for (const key of Object.keys(result)) result[key] = walk(result[key], visit);
  return result;
}

/** The identifiers that are variables. In `a:b()`, `b` is not one. */
function variablesIn(node) {
  const found = [];
  const methods = new Set();
  walk(node, (it) => {
    if (tstl.isMethodCallExpression(it)) methods.add(it.name);
    if (tstl.isIdentifier(it) && !methods.has(it)) found.push(it);
  });
  return found;
}

const mentions = (node, name) => variablesIn(node).some((it) => it.text === name);

function rename(node, name, newName) {
  for (const variable of variablesIn(node)) if (variable.text === name) variable.text = newName;
}

/** Whether some code assigns to a variable, or declares another of that name. */
function sets(node, name) {
  let isSet = false;
  walk(node, (it) => {
    const isStatement = tstl.isAssignmentStatement(it) || tstl.isVariableDeclarationStatement(it);
    const targets = isStatement ? it.left : (it.params ?? it.names ?? [it.controlVariable]);
    isSet ||= targets.some((target) => target?.text === name);
  });
  return isSet;
}

/** `a` or `a.b.c`. */
const isPath = (node) =>
  tstl.isIdentifier(node) ||
  (tstl.isTableIndexExpression(node) && tstl.isStringLiteral(node.index) && isPath(node.table));

const rootOf = (path) => (tstl.isIdentifier(path) ? path : rootOf(path.table));

const { EqualityOperator, GreaterThanOperator, InequalityOperator, LessEqualOperator } =
  tstl.SyntaxKind;

const OPPOSITES = new Map([
  [EqualityOperator, InequalityOperator],
  [InequalityOperator, EqualityOperator],
  [GreaterThanOperator, LessEqualOperator],
]);

const isNot = (node) => node.operator === tstl.SyntaxKind.NotOperator;

/** The opposite of a condition: `a ~= b` for `a == b`, and `a` for `not a`. */
function negated(test) {
  if (OPPOSITES.has(test.operator)) return { ...test, operator: OPPOSITES.get(test.operator) };
  return isNot(test) ? test.operand : tstl.createUnaryExpression(test, tstl.SyntaxKind.NotOperator);
}

const isNegatedComparison = (node) => isNot(node) && OPPOSITES.has(node.operand.operator);

/**
 * The `""` of `if name == nil then name = "" end`. A variable whose default is a string, a number or
 * a table is never false, so `or` can supply that default.
 */
function literalDefault(statement, name) {
  const { condition, ifBlock, elseBlock } = statement ?? {};
  const [assignment, other] = ifBlock?.statements ?? [];
  const isDefault =
    condition?.operator === EqualityOperator &&
    tstl.isNilLiteral(condition.right) &&
    [condition.left, assignment?.left?.[0]].every((it) => name && it?.text === name) &&
    (other ?? elseBlock) === undefined;
  const value = isDefault ? assignment.right[0] : undefined;
  const literals = [tstl.isStringLiteral, tstl.isNumericLiteral, tstl.isTableExpression];
  return value && literals.some((is) => is(value)) ? value : undefined;
}

module.exports = {
  and,
  or,
  isLocal,
  isTemporary,
  literalDefault,
  isNegatedComparison,
  negated,
  isPath,
  mentions,
  rename,
  rootOf,
  sets,
  variablesIn,
  walk,
};
