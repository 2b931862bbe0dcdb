import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

// From the top down. A part may import only from the lines below its own.
const LAYERS = [
  ["init.ts", "tree.ts", "doc.ts", "health.ts", "blink.ts", "cmp.ts"],
  ["features/docs", "features/menus", "features/trees"],
  ["commands"],
  ["features/hints", "features/questions", "features/help-window", "features/health-report"],
  ["messages"],
  ["features/fixes"],
  ["suggestions"],
  ["completer", "help"],
  ["features/native-completion"],
  ["validator", "features/slow-lists"],
  ["features/look-alikes"],
  ["parser"],
  ["nvim"],
  ["definition"],
  ["features/paths"],
  ["candidates"],
  ["tokenizer"],
  ["util"],
  ["api"],
];

// Pairs change what a word means, so the core from `definition` up imports them, and they import it
// back as far as `completer`. Between files there is still no cycle.
const PAIRS = "features/pairs";

const depthOf = (part) => LAYERS.findIndex((layer) => layer.includes(part));

function layerZones(root) {
  const parts = LAYERS.flat();
  const entries = (folder) =>
    readdirSync(`${import.meta.dirname}/${root}/${folder}`).map((name) => folder + name);
  const unplaced = [...entries(""), ...entries("features/")].find(
    (name) => ![...parts, PAIRS, "features"].includes(name),
  );
  if (unplaced !== undefined) throw new Error(`Give ${root}/${unplaced} a layer.`);

  const refuse = (part, other) => ({
    target: `${root}/${part}`,
    from: `${root}/${other}`,
    message: `${part} is not above ${other}.`,
  });
  return parts.flatMap((part) => [
    ...parts
      .filter((other) => other !== part && depthOf(other) <= depthOf(part))
      .map((other) => refuse(part, other)),
    ...(depthOf(part) > depthOf("definition") ? [refuse(part, PAIRS)] : []),
    ...(depthOf(part) < depthOf("completer") ? [refuse(PAIRS, part)] : []),
  ]);
}

export default defineConfig(
  { ignores: ["lua", "dist", "build", ".tools", "examples/wordcount.nvim/lua"] },
  js.configs.recommended,
  {
    files: ["**/*.cjs"],
    languageOptions: { sourceType: "commonjs", globals: { __dirname: "readonly" } },
  },
  {
    files: ["spec/**/*.ts", "examples/**/*.ts"],
    extends: [ts.configs.recommended],
  },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts"] })],
    },
    rules: {
      "import-x/no-duplicates": ["error", { "prefer-inline": true }],
      "import-x/no-restricted-paths": [
        "error",
        {
          basePath: import.meta.dirname,
          zones: layerZones("src/cmdparse"),
        },
      ],
      "import-x/no-cycle": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // In Lua, "" and 0 are true.
      "@typescript-eslint/strict-boolean-expressions": [
        "error",
        { allowString: false, allowNumber: false },
      ],

      // `string.byte` gives a plain number, which is compared with the names in util/bytes.ts.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      // A thrown string is Lua's `error(message, 0)`; a thrown Error would be a table.
      "@typescript-eslint/only-throw-error": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector: "CallExpression[callee.property.name='push'] > SpreadElement",
          message: "In Lua this pushes only the first item.",
        },
        {
          selector: "ChainExpression > MemberExpression[property.name='length'][optional=false]",
          message: "In Lua this reads a field called length.",
        },
        {
          selector: "CallExpression > MemberExpression.callee[property.name=/^trim(Start|End)?$/]",
          message: "It corrupts UTF-8 in Lua.",
        },
      ],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cmdparse/{nvim,commands,features}/**", "src/cmdparse/health.ts"],
    rules: {
      "no-restricted-globals": [
        "error",
        { name: "vim", message: "A parser must work without Neovim." },
      ],
    },
  },
);
