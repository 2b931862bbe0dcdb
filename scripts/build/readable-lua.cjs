// Makes the Lua read as if a person had written it: no `switch` made of flags, no needless
// temporaries, and no brackets around each part of a long string.
const ts = require("typescript");
const tstl = require("typescript-to-lua");
const { UNCHECKED } = require("./conditions.cjs");
const {
  isNegatedComparison,
  isPath,
  literalDefault,
  negated,
  or,
  rename,
  walk,
} = require("./lua-tree.cjs");
const { dropThis, unwrappedCallback } = require("./lualib.cjs");
const { removeTemporaries } = require("./temporaries.cjs");
const { nameTemporaries } = require("./temporary-names.cjs");

const isPlainValue = (node) =>
  ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isPlainValue(node.expression));

const hasBreak = (node) => ts.isBreakStatement(node) || ts.forEachChild(node, hasBreak) === true;

/** Writes a `switch` as `if … elseif … else`. */
function switchAsIf(node, context) {
  const refuse = (rule) => {
    throw new Error(`${context.sourceFile.fileName}: ${rule}`);
  };
  if (!isPlainValue(node.expression)) refuse("a switch must test a variable or a field.");
  const branches = [];
  let tests = [];
  for (const clause of node.caseBlock.clauses) {
    if (ts.isCaseClause(clause)) {
      const sides = [node.expression, clause.expression].map((it) =>
        context.transformExpression(it),
      );
      tests.push(tstl.createBinaryExpression(...sides, tstl.SyntaxKind.EqualityOperator));
    }
    if (clause.statements.length === 0) continue;
    const [first] = clause.statements;
    const body = ts.isBlock(first) ? first.statements : clause.statements;
    const isLast = clause === node.caseBlock.clauses.at(-1);
    if (body.some(hasBreak) || !(isLast || ts.isReturnStatement(body.at(-1))))
      refuse("each case of a switch must end in a return.");
    const test = ts.isCaseClause(clause) ? tests.reduce(or) : undefined;
    branches.push({ test, block: tstl.createBlock(context.transformStatements(body)) });
    tests = [];
  }
  return branches.reduceRight(
    (otherwise, { test, block }) => (test ? tstl.createIfStatement(test, block, otherwise) : block),
    undefined,
  );
}

/** Names a parameter such as `{ scope, word }: Problem` after its type. */
function nameParameters(node, result, checker) {
  const patterns = node.parameters.filter((it) => !ts.isIdentifier(it.name));
  patterns.forEach((parameter, index) => {
    const { aliasSymbol, symbol } = checker.getTypeAtLocation(parameter).getNonNullableType();
    const typeName = (aliasSymbol ?? symbol)?.name ?? "";
    const isTelling =
      /^[A-Z]/.test(typeName) && !/^(Partial|Pick|Array|NonNullable)$/.test(typeName);
    const hint = isTelling ? typeName[0].toLowerCase() + typeName.slice(1) : "fields";
    rename(result, `____bindingPattern${index}`, `____${hint}_${node.pos}${index}`);
  });
  return result;
}

const functionExpression = (node, context) =>
  unwrappedCallback(node, context) ??
  nameParameters(node, context.superTransformExpression(node), context.checker);

/** The compiler does not visit a method, as in `{ get({ line }) { … } }`, by itself. */
function objectLiteral(node, context) {
  const result = context.superTransformExpression(node);
  node.properties.forEach((property, index) => {
    if (ts.isMethodDeclaration(property))
      nameParameters(property, result.fields[index], context.checker);
  });
  return result;
}

/**
 * Writes `not (a ~= nil)` as `a == nil`, `a or nil or b` as `a or b`, and `(a .. b) .. c` as
 * `a .. b .. c`. Adds up `a + 1 + 1`. Unwraps the `do … end` around an endless loop.
 */
function simplify(node) {
  if (isNegatedComparison(node)) return negated(node.operand);
  const isOr = (it) => it?.operator === tstl.SyntaxKind.OrOperator;
  if (isOr(node) && isOr(node.left) && tstl.isNilLiteral(node.left.right))
    node.left = node.left.left;
  const addsNumber = (it) =>
    it?.operator === tstl.SyntaxKind.AdditionOperator && tstl.isNumericLiteral(it.right);
  if (addsNumber(node) && addsNumber(node.left))
    [node.left, node.right] = [
      node.left.left,
      tstl.createNumericLiteral(node.left.right.value + node.right.value),
    ];
  const isConcat = (it) => it?.operator === tstl.SyntaxKind.ConcatOperator;
  while (isConcat(node) && isConcat(node.left)) {
    const { left, right } = node.left;
    [node.left, node.right] = [left, tstl.createBinaryExpression(right, node.right, node.operator)];
  }
  if (
    tstl.isDoStatement(node) &&
    node.statements.length === 1 &&
    tstl.isWhileStatement(node.statements[0])
  )
    return { ...node, ...node.statements[0], statements: undefined };
  return undefined;
}

/** `if count == nil then count = 0 end`, for a parameter, becomes `count = count or 0`. */
function parameterDefaults(node) {
  if (!tstl.isFunctionExpression(node)) return;
  const { statements } = node.body;
  for (const [index, statement] of statements.entries()) {
    const name = statement.condition?.left?.text;
    const value = literalDefault(statement, name);
    if (value === undefined || !node.params.some((it) => it.text === name)) break;
    const either = or(statement.condition.left, value);
    statements[index] = tstl.createAssignmentStatement(tstl.createIdentifier(name), either);
  }
}

/** `string.sub(text, 2)` becomes `text:sub(2)`. */
function stringMethod(node) {
  if (!tstl.isCallExpression(node) || node.expression.table?.text !== "string") return undefined;
  const [text, ...others] = node.params;
  const name = node.expression.index.value;
  // `string.char` takes numbers.
  if (name === "char" || !isPath(text)) return undefined;
  return tstl.createMethodCallExpression(text, tstl.createIdentifier(name), others);
}

class Printer extends tstl.LuaPrinter {
  printStatement(statement) {
    // The compiler prints an empty list of comments as a blank line.
    if (statement.leadingComments?.length === 0) statement.leadingComments = undefined;
    return this.concatNodes(statement.hasGap ? "\n" : "", super.printStatement(statement));
  }

  // On one line, so that StyLua breaks only the tables that are too long.
  printTableExpression(expression) {
    const fields = expression.fields.map((field) => {
      const comments = (field.comments ?? []).map((line) => `\n--${line}`).join("");
      return this.concatNodes(comments && `${comments}\n`, this.printExpression(field));
    });
    return this.createSourceNode(expression, ["{", ...this.joinChunksWithComma(fields), "}"]);
  }
}

module.exports = {
  visitors: {
    [ts.SyntaxKind.SwitchStatement]: switchAsIf,
    [ts.SyntaxKind.ArrowFunction]: functionExpression,
    [ts.SyntaxKind.ObjectLiteralExpression]: objectLiteral,
    [ts.SyntaxKind.FunctionDeclaration]: (node, context) =>
      nameParameters(node, context.superTransformStatements(node), context.checker),
  },

  printer(program, emitHost, fileName, file) {
    walk(file, simplify);
    walk(file, dropThis);
    if (!UNCHECKED.test(fileName)) walk(file, parameterDefaults);
    removeTemporaries(file);
    nameTemporaries(file);
    if (!UNCHECKED.test(fileName)) walk(file, stringMethod);
    return new Printer(emitHost, program, fileName).print(file);
  },
};
