// TypeScriptToLua keeps values in temporaries such as `____walk_tokens_5`. This removes those that
// are not needed.
const tstl = require("typescript-to-lua");
const {
  isLocal,
  isPath,
  isTemporary,
  literalDefault,
  mentions,
  or,
  rename,
  rootOf,
  sets,
  variablesIn,
  walk,
} = require("./lua-tree.cjs");

/** Takes a statement out, and leaves its comments to the next one. */
function remove(statements, index) {
  const [{ leadingComments = [], hasGap }] = statements.splice(index, 1);
  const next = statements[index];
  if (next === undefined) return;
  next.leadingComments = [...leadingComments, ...(next.leadingComments ?? [])];
  next.hasGap ||= hasGap;
}

/** The statements after `index`, up to the last that mentions a variable. */
function spanOf(statements, index, name) {
  const later = statements.slice(index + 1);
  return later.slice(0, later.findLastIndex((it) => mentions(it, name)) + 1);
}

/** `list[#list + 1] = value`, in which Lua reads `list` before the value. */
const isPush = (node, name) =>
  tstl.isAssignmentStatement(node) &&
  node.left[0].table?.text === name &&
  !mentions(node.right, name);

/** `if f ~= nil then f(a) end`, which is what `f?.(a)` becomes. */
const isOptionalCall = (node, name) =>
  tstl.isIfStatement(node) &&
  node.condition.left?.text === name &&
  node.ifBlock.statements.length === 1 &&
  node.ifBlock.statements[0].expression?.expression?.text === name &&
  node.elseBlock === undefined;

/** `local a = fields.a`. */
const isUnpacking = (node) => isLocal(node) && node.right?.every(isPath) === true;

/** Whether a value is still the same wherever the temporary that holds it is read. */
function staysTheSame(value, name, span) {
  if (sets(span, name)) return false;
  if (tstl.isStringLiteral(value) || tstl.isNumericLiteral(value)) return true;
  if (!isPath(value) || sets(span, rootOf(value).text)) return false;
  // The fields of a module, such as `Strings.contains`, never change.
  const isConstant =
    /^([A-Z]|(____exports|math|string|table)$)/.test(rootOf(value).text) &&
    tstl.isIdentifier(value.table ?? value);
  return (
    tstl.isIdentifier(value) ||
    isConstant ||
    span.every((it) => isUnpacking(it) || isPush(it, name)) ||
    (span.length === 1 && isOptionalCall(span[0], name))
  );
}

/** `local ____line_0 = line; local text = ____line_0.text` becomes `local text = line.text`. */
function inline(statements, index) {
  const { left, right } = statements[index];
  if (right?.length !== left.length) return false;
  const position = left.findIndex(
    (it, at) =>
      isTemporary(it) && staysTheSame(right[at], it.text, spanOf(statements, index, it.text)),
  );
  if (position < 0) return false;
  const [[{ text }], [value]] = [left.splice(position, 1), right.splice(position, 1)];
  walk(statements.slice(index + 1), (it) =>
    tstl.isIdentifier(it) && it.text === text ? globalThis.structuredClone(value) : undefined,
  );
  if (left.length === 0) remove(statements, index);
  return true;
}

/** `local ____temp = a; …; local side = ____temp` becomes `local side = a; …`. */
function takeOverName(statements, index) {
  const [temporary, other] = statements[index].left;
  if (other !== undefined || !isTemporary(temporary)) return false;
  const span = spanOf(statements, index, temporary.text);
  const copy = span.pop();
  if (!isLocal(copy) || copy.left.length > 1 || copy.right[0].text !== temporary.text) return false;
  const name = copy.left[0].text;
  if (mentions(span, name)) return false;
  rename([statements[index].left, span], temporary.text, name);
  remove(statements, statements.indexOf(copy));
  return true;
}

/** `local ____temp; if a then ____temp = b else ____temp = c end; return ____temp` returns in each branch. */
function returnInBranches(statements, index) {
  const [{ left, right }, choice, end] = statements.slice(index);
  const name = left[0].text;
  const isReturned = end?.expressions?.length === 1 && end.expressions[0].text === name;
  if (!isTemporary(left[0]) || right !== undefined || !isReturned) return false;
  const branches = [choice.ifBlock?.statements, choice.elseBlock?.statements];
  const endsInValue = (branch) =>
    branch?.at(-1)?.left?.[0].text === name &&
    !mentions([branch.slice(0, -1), branch.at(-1).right], name);
  if (!branches.every(endsInValue)) return false;
  // The brackets keep a call's further results out, as the assignment did.
  const single = (value) =>
    tstl.isCallExpression(value) ? tstl.createParenthesizedExpression(value) : value;
  for (const branch of branches)
    branch.push(tstl.createReturnStatement([single(branch.pop().right[0])]));
  choice.elseBlock = undefined;
  statements.splice(index + 2, 1, ...branches[1]);
  remove(statements, index);
  return true;
}

/** `local a; …; a = b` becomes `…; local a = b`. */
function declareWhereSet(statements, index) {
  const { left, right } = statements[index];
  if (left.length > 1 || right !== undefined) return false;
  const name = left[0].text;
  const first = statements.slice(index + 1).find((it) => mentions(it, name));
  const isSet = first !== undefined && tstl.isAssignmentStatement(first) && first.left.length === 1;
  if (!isSet || first.left[0].text !== name || mentions(first.right, name)) return false;
  first.kind = tstl.SyntaxKind.VariableDeclarationStatement;
  remove(statements, index);
  return true;
}

/** `local ____result = f(); local a = ____result.a` becomes `local a = f().a`. */
function readFieldAtOnce(statements, index) {
  const [{ left, right }, next] = statements.slice(index);
  const name = left[0].text;
  if (left.length > 1 || !isTemporary(left[0]) || !tstl.isCallExpression(right?.[0] ?? left[0]))
    return false;
  if (!isUnpacking(next) || next.right.length > 1 || next.right[0].table?.text !== name)
    return false;
  if (mentions(statements.slice(index + 2), name)) return false;
  next.right[0].table = right[0];
  remove(statements, index);
  return true;
}

/** In `local a; if b then a = c else a = nil end`, the `else` does nothing. */
function dropElse(statements, index) {
  const [{ left, right }, choice] = statements.slice(index);
  const [last, other] = choice?.elseBlock?.statements ?? [];
  const isIdle =
    other === undefined && last?.left?.length === 1 && last.left[0].text === left[0].text;
  if (
    right !== undefined ||
    !isIdle ||
    !tstl.isAssignmentStatement(last) ||
    !tstl.isNilLiteral(last.right[0])
  )
    return false;
  choice.elseBlock = undefined;
  return true;
}

/** `local a = b.a; if a == nil then a = "" end` becomes `local a = b.a or ""`. */
function defaultWithOr(statements, index) {
  const [{ left, right }, choice] = statements.slice(index);
  if (left.length > 1 || isTemporary(left[0]) || !isUnpacking(statements[index])) return false;
  const value = literalDefault(choice, left[0].text);
  if (value === undefined) return false;
  right[0] = or(right[0], value);
  statements.splice(index + 1, 1);
  return true;
}

/** Whether Lua reaches `variable` in some code before that code can have changed any table. */
function isReadFirst(code, variable) {
  let isRead = false;
  let mayHaveChanged = false;
  const follow = (node) => {
    if (Array.isArray(node)) return node.forEach(follow);
    if (typeof node?.kind !== "number" || isRead || mayHaveChanged) return;
    isRead = node === variable;
    // A function's body runs later, and a loop's body may run again.
    if (tstl.isFunctionExpression(node)) return;
    if (tstl.isForInStatement(node)) follow(node.expressions);
    if (node.body !== undefined) return void (mayHaveChanged = true);
    Object.values(node).forEach(follow);
    mayHaveChanged ||=
      tstl.isCallExpression(node) ||
      tstl.isMethodCallExpression(node) ||
      tstl.isAssignmentStatement(node);
  };
  follow(code);
  return isRead;
}

/** `local word = token.word; return word.text` becomes `return token.word.text`. */
function readFieldWhereUsed(statements, index) {
  const { left, right, leadingComments = [] } = statements[index];
  if (left.length > 1 || !isUnpacking(statements[index]) || leadingComments.length > 0)
    return false;
  const [[{ text }], [field]] = [left, right];
  const span = spanOf(statements, index, text);
  const [use, another] = variablesIn(span).filter((it) => it.text === text);
  if (field.index?.value !== text || another !== undefined || sets(span, text)) return false;
  if (sets(span, rootOf(field).text) || !isReadFirst(span, use)) return false;
  walk(span, (it) => (it === use ? field : undefined));
  remove(statements, index);
  return true;
}

/** `local a = c.a; local b = c.b` becomes `local a, b = c.a, c.b`, for up to three fields. */
function joinUnpacking(statements, index) {
  const [one, other] = statements.slice(index);
  const isField = (it) =>
    isUnpacking(it) && it.left.length === it.right.length && it.right.every((value) => value.table);
  if (!isField(one) || !isField(other) || one.left.length + other.left.length > 3) return false;
  if (other.hasGap || other.leadingComments?.length > 0) return false;
  if (one.left.some(({ text }) => mentions(other, text))) return false;
  one.left.push(...other.left);
  one.right.push(...other.right);
  statements.splice(index + 1, 1);
  return true;
}

const MAX_DECLARED = 6;

/** Functions that call each other are declared first, in one list that StyLua cannot break. */
function splitDeclaration(statements, index) {
  const { left, right } = statements[index];
  if (right !== undefined || left.length <= MAX_DECLARED) return false;
  statements.splice(
    index + 1,
    0,
    tstl.createVariableDeclarationStatement(left.splice(MAX_DECLARED)),
  );
  return true;
}

/** Applies the steps to each `local` statement until none changes anything. */
function applyToLocals(file, steps) {
  walk(file, ({ statements }) => {
    for (let index = 0; index < (statements?.length ?? 0);) {
      const isChanged = isLocal(statements[index]) && steps.some((step) => step(statements, index));
      if (!isChanged) index++;
    }
  });
}

function removeTemporaries(file) {
  applyToLocals(file, [defaultWithOr]);
  applyToLocals(file, [
    declareWhereSet,
    inline,
    takeOverName,
    returnInBranches,
    readFieldAtOnce,
    dropElse,
  ]);
  applyToLocals(file, [readFieldWhereUsed]);
  applyToLocals(file, [joinUnpacking, splitDeclaration]);
}

module.exports = { removeTemporaries };
