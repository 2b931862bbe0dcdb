import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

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
      "import-x/no-cycle": ["error", { commonjs: true }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // In Lua, "" and 0 are true.
      "@typescript-eslint/strict-boolean-expressions": [
        "error",
        { allowString: false, allowNumber: false },
      ],
      // A `require` inside a function is how a module loads on first use.
      "@typescript-eslint/no-require-imports": "off",
      // A thrown string is Lua's `error(message, 0)`; a thrown Error would be a table.
      "@typescript-eslint/only-throw-error": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector: "CallExpression[callee.property.name='push'] > SpreadElement",
          message: "In Lua this pushes only the first item.",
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
