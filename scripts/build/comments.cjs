// Carries the source's comments and blank lines into the Lua. The compiler would keep only the
// comments of top-level declarations.
const ts = require("typescript");

const STATEMENTS = [
  "ContinueStatement",
  "ExpressionStatement",
  "ForOfStatement",
  "ForStatement",
  "FunctionDeclaration",
  "IfStatement",
  "ReturnStatement",
  "SwitchStatement",
  "ThrowStatement",
  "VariableStatement",
  "WhileStatement",
];

/** The lines of a comment, without its signs. */
function linesOf(comment) {
  if (comment.startsWith("//")) return [comment.slice(2)];
  const lines = comment.slice(3, -2).split("\n");
  return lines
    .map((line) => line.replace(/^\s*\*/, "").trimEnd())
    .filter((line) => !/^( @.*)?$/.test(line));
}

/** The comment at the top of a file, as Lua. */
function headerOf(sourceText) {
  return sourceText.match(/^(\/\/.*\n)*/)[0].replace(/^\/\//gm, "--");
}

function commentsBefore(node, { text }) {
  const start = node.pos === 0 ? headerOf(text).length : node.pos;
  return (ts.getLeadingCommentRanges(text, start) ?? []).flatMap(({ pos, end }) =>
    linesOf(text.slice(pos, end)),
  );
}

function statement(node, context) {
  const result = context.superTransformStatements(node);
  // The compiler makes some statements up, and those have no text.
  if (node.pos < 0 || result.length === 0) return result;
  for (const it of result) it.leadingComments = undefined;
  result[0].leadingComments = commentsBefore(node, context.sourceFile);
  result[0].hasGap = /^ *\n *\n/.test(node.getFullText(context.sourceFile));
  return result;
}

function objectLiteral(node, context) {
  const result = context.superTransformExpression(node);
  if (node.pos >= 0 && result.fields?.length === node.properties.length)
    result.fields.forEach(
      (field, index) =>
        (field.comments = commentsBefore(node.properties[index], context.sourceFile)),
    );
  return result;
}

const visitors = {
  ...Object.fromEntries(STATEMENTS.map((kind) => [ts.SyntaxKind[kind], statement])),
  [ts.SyntaxKind.ObjectLiteralExpression]: objectLiteral,
};

module.exports = { headerOf, visitors };
