// Gives ordinary names to the temporaries that temporaries.cjs could not remove, so that
// `____walk_tokens_5` becomes `tokens`.
const tstl = require("typescript-to-lua");
const { isLocal, isTemporary, rename, variablesIn, walk } = require("./lua-tree.cjs");

const RESERVED = (
  "and break do else elseif end error false for function goto if in ipairs local math next nil not or " +
  "pairs pcall repeat return select self string table then tostring true type unpack until vim while"
).split(" ");

/** The last name in `a.b`, `a.b(c)` or `a and a.b`. */
function lastNameIn(value) {
  if (value === undefined) return undefined;
  if (tstl.isIdentifier(value)) return value.text;
  if (tstl.isTableIndexExpression(value))
    return tstl.isStringLiteral(value.index) ? value.index.value : "item";
  return tstl.isCallExpression(value) ? "result" : lastNameIn(value.right);
}

/** `tokens`, for `____walk_tokens_5`. A temporary with no such hint is named after its first value. */
function hintFor(name, value) {
  const hint = name
    .replace(/_?\d+$/, "")
    .split("_")
    .at(-1);
  const word = ["opt", "temp", ""].includes(hint)
    ? lastNameIn(value)
        ?.split("_")
        .findLast((it) => /^[a-z]/i.test(it))
    : hint;
  if (/^continue/.test(hint)) return "isDone";
  return /^[a-z]\w*$/.test(word ?? "") && !["opt", "temp"].includes(word) ? word : "value";
}

/** Gives an ordinary name to each temporary in `code` that passes a test. */
function nameIn(code, isOwn) {
  const values = new Map();
  walk(code, (it) => {
    if (isLocal(it)) it.left.forEach(({ text }, at) => values.set(text, it.right?.[at]));
  });
  const variables = variablesIn(code);
  // A name that the code never mentions can hide nothing.
  const taken = new Set([...RESERVED, ...variables.map((it) => it.text)]);
  const names = new Set(variables.filter(isTemporary).map((it) => it.text));
  for (const name of names.values().filter(isOwn)) {
    const hint = hintFor(name, values.get(name));
    let newName = RESERVED.includes(hint) ? `${hint}_` : hint;
    for (let number = 2; taken.has(newName); number++) newName = hint + number;
    taken.add(newName);
    rename(code, name, newName);
  }
}

/** Each outermost function is named by itself, so that two functions may both have a `fields`. */
function nameTemporaries(file) {
  const topNames = file.statements.filter(isLocal).flatMap((it) => it.left.map(({ text }) => text));
  nameIn(file, (name) => topNames.includes(name));
  for (const statement of file.statements) {
    // A loop's variable, such as `____end`, may be read by a function inside the loop.
    const isDefinition = isLocal(statement) || tstl.isAssignmentStatement(statement);
    walk(statement, (it) => {
      if (!isDefinition || tstl.isFunctionExpression(it)) nameIn(it, () => true);
    });
  }
  nameIn(file, () => true);
}

module.exports = { nameTemporaries };
