// Writes LuaCATS `---@meta` files for the public modules, from their TypeScript declarations.
//
//   node scripts/build/luacats.mjs FOLDER
import { mkdirSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import ts from "typescript";

// Each module, and the files in api/ whose types its meta file declares.
const MODULES = [
  {
    name: "cmdparse",
    source: "init",
    types: ["key-types", "call-options", "data-types", "parser-types", "configuration-types"],
  },
  { name: "cmdparse.tree", source: "tree", types: ["tree-types"] },
  { name: "cmdparse.doc", source: "doc", types: [] },
];

const KEYWORDS = new Map([
  [ts.SyntaxKind.StringKeyword, "string"],
  [ts.SyntaxKind.NumberKeyword, "number"],
  [ts.SyntaxKind.BooleanKeyword, "boolean"],
  [ts.SyntaxKind.UnknownKeyword, "any"],
  [ts.SyntaxKind.UndefinedKeyword, "nil"],
  [ts.SyntaxKind.VoidKeyword, "nil"],
]);

function read(name) {
  const path = `src/cmdparse/${name}.ts`;
  return ts.createSourceFile(path, ts.sys.readFile(path), ts.ScriptTarget.Latest, true);
}

function unsupported(node) {
  throw new Error(`${node.getSourceFile().fileName}: no LuaCATS form for: ${node.getText()}`);
}

/** Every public name must say what it is. */
function docOf(node) {
  const text = ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment);
  if (!text) throw new Error(`${node.getSourceFile().fileName}: undocumented: ${node.getText()}`);
  return text.replace(/\s*\n\s*/g, " ");
}

function tagOf(node, name) {
  return ts.getJSDocTags(node).find((it) => it.tagName.text === name)?.comment;
}

function referenceType(node) {
  const name = node.typeName.getText();
  const parts = node.typeArguments ?? [];
  // Lua gets no inferred namespaces, so the one type parameter is always its default.
  if (name === "Values") return "cmdparse.Namespace";
  if (name === "ParameterOfType") return "cmdparse.ParameterOptions";
  if (name === "NonNullable") return "any";
  if (name === "Integer") return "integer";
  if (name === "Record") return `table<${parts.map(luaType).join(", ")}>`;
  return `cmdparse.${name}`;
}

function luaType(node) {
  const declared = ts.isTypeAliasDeclaration(node.parent) && tagOf(node.parent, "luaType");
  if (declared) return declared;
  if (KEYWORDS.has(node.kind)) return KEYWORDS.get(node.kind);
  if (ts.isLiteralTypeNode(node)) return node.getText().replace(/^null$/, "nil");
  if (ts.isTypeReferenceNode(node)) return referenceType(node);
  if (ts.isUnionTypeNode(node)) {
    const members = new Set(node.types.map(luaType));
    return members.has("any") ? "any" : [...members].join("|");
  }
  if (ts.isArrayTypeNode(node)) return `${luaType(node.elementType)}[]`;
  if (ts.isParenthesizedTypeNode(node)) return `(${luaType(node.type)})`;
  if (ts.isTypeOperatorNode(node)) return luaType(node.type);
  if (ts.isFunctionTypeNode(node)) return functionType(node);
  return unsupported(node);
}

function parametersOf(signature) {
  return signature.parameters
    .filter((parameter) => parameter.name.getText() !== "this")
    .map(({ name, questionToken, type }) => ({
      name: name.getText().replace(/^_/, ""),
      mark: questionToken ? "?" : "",
      type: luaType(type),
    }));
}

function returnsOf({ type, parent }) {
  // In TypeScript, a function that may give a second result is of another type.
  const declared = tagOf(parent, "luaReturns");
  if (declared !== undefined) return declared.split(", ");
  if (type.kind === ts.SyntaxKind.VoidKeyword) return [];
  if (type.typeName?.getText() !== "LuaMultiReturn") return [luaType(type)];
  // `[A, nil] | [nil, B]` becomes `A|nil, nil|B`.
  const tuples = type.typeArguments[0].types.map((tuple) => tuple.elements.map(luaType));
  return tuples[0].map((_, index) => tuples.map((tuple) => tuple[index]).join("|"));
}

function functionType(signature) {
  const parameters = parametersOf(signature).map((it) => `${it.name}${it.mark}: ${it.type}`);
  const returns = returnsOf(signature).join(", ");
  return `fun(${parameters.join(", ")})${returns && `: ${returns}`}`;
}

function functionLines(owner, signature) {
  const parameters = parametersOf(signature);
  const takesSelf = signature.parameters[0]?.name.getText() !== "this";
  const name = `${owner}${takesSelf ? ":" : "."}${signature.name.text}`;
  return [
    "",
    `---${docOf(signature)}`,
    ...parameters.map((it) => `---@param ${it.name}${it.mark} ${it.type}`),
    ...returnsOf(signature).map((type) => `---@return ${type}`),
    `function ${name}(${parameters.map((it) => it.name).join(", ")}) end`,
  ];
}

function fieldLine(member) {
  const isIndex = ts.isIndexSignatureDeclaration(member);
  let key = isIndex ? `[${luaType(member.parameters[0].type)}]` : member.name.text;
  if (!isIndex && ts.isNumericLiteral(member.name)) key = `[${key}]`;
  return `---@field ${key}${member.questionToken ? "?" : ""} ${luaType(member.type)} # ${docOf(member)}`;
}

/** Whether an overload only serves TypeScript's inference. Lua gets the function's other overload. */
function isForTypeScript(signature) {
  const infersTable = signature.typeParameters?.[0].name.text === "Parameters";
  return infersTable || tagOf(signature, "luaOmits") !== undefined;
}

function classLines(declaration) {
  const name = declaration.name.text;
  const ownParent = declaration.heritageClauses?.[0].types[0].expression.getText();
  const parent = ownParent ? `cmdparse.${ownParent}` : tagOf(declaration, "luaExtends");
  const methods = declaration.members.filter(
    (it) => ts.isMethodSignature(it) && !isForTypeScript(it),
  );
  return [
    `---@class cmdparse.${name}${parent ? `: ${parent}` : ""}`,
    ...declaration.members.filter((it) => !ts.isMethodSignature(it)).map(fieldLine),
    ...(methods.length > 0 ? [`local ${name} = {}`] : []),
    ...methods.flatMap((method) => functionLines(name, method)),
  ];
}

function isOverloaded({ name, parent }) {
  return parent.statements.filter((it) => it.name?.text === name.text).length > 1;
}

function statementLines(statement) {
  const isExported = statement.modifiers?.some((it) => it.kind === ts.SyntaxKind.ExportKeyword);
  if (!isExported) return [];
  // The body that serves a function's overloads has no form of its own.
  if (
    ts.isFunctionDeclaration(statement) &&
    statement.body &&
    !statement.jsDoc &&
    isOverloaded(statement)
  )
    return [];
  if (ts.isFunctionDeclaration(statement))
    return isForTypeScript(statement) ? [] : functionLines("M", statement);
  const lines = ["", `---${docOf(statement)}`];
  if (ts.isInterfaceDeclaration(statement)) return [...lines, ...classLines(statement)];
  if (ts.isTypeAliasDeclaration(statement)) {
    if (statement.name.text === "Integer") return [];
    return [...lines, `---@alias cmdparse.${statement.name.text} ${luaType(statement.type)}`];
  }
  const [{ name, type, initializer }] = statement.declarationList.declarations;
  const value = ts.isStringLiteral(initializer) ? initializer.getText() : "{}";
  return [...lines, `---@type ${luaType(type ?? initializer.type)}`, `M.${name.text} = ${value}`];
}

const folder = argv[2];
mkdirSync(folder, { recursive: true });
for (const { name, source, types } of MODULES) {
  const lines = [
    `---@meta ${name}`,
    "-- Generated from src/ by `make build`. Do not edit.",
    // Two copies in one workspace declare each name twice.
    "---@diagnostic disable",
    ...types.flatMap((file) => read(`api/${file}`).statements.flatMap(statementLines)),
    "",
    `---@class ${name}`,
    "local M = {}",
    ...read(source).statements.flatMap(statementLines),
    "",
    "return M",
  ];
  writeFileSync(`${folder}/${name.split(".").at(-1)}.lua`, `${lines.join("\n")}\n`);
}
