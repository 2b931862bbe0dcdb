import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

// From the top down. A part may import only from the lines below its own.
const LAYERS = [
  ["init.ts", "tree.ts", "doc.ts", "health.ts", "blink.ts", "cmp.ts"],
  ["entry-points.ts"],
  ["parser-methods.ts", "nvim", "trees"],
  ["command"],
  ["hints", "questions"],
  ["messages"],
  ["mends"],
  ["completion", "help"],
  ["namespace"],
  ["reader"],
  ["definition"],
  ["diagnostics"],
  ["display", "paths"],
  ["words", "literals", "host"],
  ["api", "text"],
];
const NVIM_LAYERS = [
  ["health-report.ts"],
  ["commands"],
  ["hints", "completion"],
  ["host"],
  ["windows", "questions"],
  ["cmdline"],
  ["live-commands.ts", "show-message.ts"],
  ["settings"],
  ["pending-keys.ts"],
  ["registry.ts", "notify.ts", "temporary-option.ts"],
];

function zonesOf(folder, layers) {
  const parts = layers.flat();
  const unplaced = readdirSync(`${import.meta.dirname}/${folder}`).filter(
    (name) => !parts.includes(name) && !name.endsWith(".d.ts"),
  );
  if (unplaced.length > 0) throw new Error(`Give ${folder}/${unplaced[0]} a layer.`);
  return layers.flatMap((layer, depth) =>
    layer.flatMap((part) =>
      layers
        .slice(0, depth + 1)
        .flat()
        .filter((other) => other !== part)
        .map((other) => ({
          target: `${folder}/${part}`,
          from: `${folder}/${other}`,
          message: `${part} is not above ${other}.`,
        })),
    ),
  );
}

export default defineConfig(
  { ignores: ["lua", "dist", "build", ".tools"] },
  js.configs.recommended,
  {
    files: ["scripts/**/*.cjs"],
    languageOptions: { sourceType: "commonjs" },
  },
  {
    files: ["spec/**/*.ts"],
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
          zones: [...zonesOf("src/cmdparse", LAYERS), ...zonesOf("src/cmdparse/nvim", NVIM_LAYERS)],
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

      // `string.byte` gives a plain number, which is compared with the names in text/bytes.ts.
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
      ],
      "no-restricted-properties": [
        "error",
        ...["trim", "trimStart", "trimEnd"].map((property) => ({
          property,
          message: "It corrupts UTF-8 in Lua.",
        })),
      ],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cmdparse/nvim/**"],
    rules: {
      "no-restricted-globals": ["error", { name: "vim", message: "Only nvim/ touches vim." }],
    },
  },
);
