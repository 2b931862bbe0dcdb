// TypeScriptToLua's versions of JavaScript's built-in functions become one module, so that
// `list.map((it) => …)` reads `JS.map(list, function(it) … end)`.
const ts = require("typescript");
const tstl = require("typescript-to-lua");

const LUALIB = "lualib";

const TAKES_CALLBACK = /^__TS__Array(Every|Filter|Find|FindIndex|FlatMap|Map|Some)$/;

/** `map`, for `__TS__ArrayMap`. */
const shortName = (name) =>
  name.replace(/^__TS__(?:Array|Object)?(\w)/, (_, first) => first.toLowerCase());

/** A callback gets JavaScript's `this` as its first argument. We never use that, so both sides drop it. */
function dropThis(node) {
  if (!tstl.isCallExpression(node) || !TAKES_CALLBACK.test(node.expression.text ?? "")) return;
  const [, callback] = node.params;
  if (callback.isUnwrapped) return;
  if (!tstl.isFunctionExpression(callback))
    throw new Error(`Give ${shortName(node.expression.text)}() an arrow function.`);
  callback.params?.shift();
}

/** Writes `list.map((it) => f(it))` as `JS.map(list, f)`, if `f` has no parameter for the index. */
function unwrappedCallback({ parent, parameters, body }, context) {
  const [method, argument] = [parent?.expression?.name?.text, body.arguments?.[0]];
  const isWrapper =
    /^(every|filter|find|flatMap|map|some)$/.test(method) &&
    ts.isCallExpression(body) &&
    ts.isIdentifier(body.expression) &&
    body.arguments.length === 1 &&
    argument.getText() === parameters[0]?.getText();
  const callee = isWrapper && context.checker.getResolvedSignature(body);
  // Reading a feature's function loads the feature's file, even if the list is empty.
  const isInFeature = callee && callee.declaration.getSourceFile().fileName.includes("/features/");
  if (!callee || callee.parameters.length !== 1 || isInFeature) return undefined;
  return { ...context.transformExpression(body.expression), isUnwrapped: true };
}

function lualibModule(bundle) {
  const code = bundle
    .replace(/^return \{[^}]*\}\s*$/m, "")
    .replace(/^local (function )?(?=__TS__)/gm, "$1")
    .replace(/\b__TS__\w+/g, (name) => `M.${shortName(name)}`)
    .replaceAll(", thisArg)", ")")
    .replace(/\(thisArg, (.*), self\)/g, "($1)");
  return {
    name: LUALIB,
    origin: "JavaScript's built-in functions, from TypeScriptToLua",
    code,
    imports: [],
  };
}

module.exports = { LUALIB, dropThis, lualibModule, shortName, unwrappedCallback };
