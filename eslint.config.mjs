import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** Each folder may import only from those before it, as docs/tools.md explains. */
function layering(parent, layers, foreign) {
  return layers.map((layer, index) => {
    const patterns = [...layers.slice(index + 1).map((later) => `../${later}`), ...foreign];
    return { files: [`tools/${parent}/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
  });
}

const linters = ["eslint", "@typescript-eslint/*", "**/eslint"];
const sharedLayers = "lib compiler projects casts".split(" ");
const pluginLayers = "syntax templates answers projects changes flow proof narrowing results casts rules".split(" ");

// The rules that need types run under oxlint, which is much faster at them: see oxlint.typed.jsonc.
export default defineConfig(
  globalIgnores(["dist", ".cache"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  layering("shared", sharedLayers, [...linters, "**/command"]),
  layering("eslint", pluginLayers, ["**/command"]),
  { files: ["tools/command/**"], rules: { "no-restricted-imports": ["error", { patterns: linters }] } },
  {
    files: ["{scripts,tools}/**/*.ts"],
    ignores: ["scripts/stacks/projects/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    // These are loaded before anything that could compile them.
    files: ["tests/support/*.cjs"],
    languageOptions: { globals: { __filename: "readonly", process: "readonly", require: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // The standard library's own signatures use `any`, `{}` and `Function`, so ours repeat and test them.
    files: ["types/**", "tests-d/**"],
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unsafe-function-type": "off",
      "@typescript-eslint/no-wrapper-object-types": "off",
      "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_\\d?$" }],
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-ignore": "allow-with-description" }],
    },
  },
  {
    // A merge has to repeat every type parameter of its class.
    files: ["types/dependencies/**", "scripts/stacks/projects/dependencies/recipe.ts"],
    rules: { "@typescript-eslint/no-unused-vars": "off" },
  },
  {
    // These are laid out as their frameworks' generators do it.
    files: ["scripts/stacks/projects/**"],
    languageOptions: { globals: { module: "readonly", require: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // A type test never runs: an expression is there to be compiled.
    files: ["tests-d/**"],
    rules: {
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/triple-slash-reference": "off",
      "no-prototype-builtins": "off",
      "no-useless-assignment": "off",
    },
  },
);
