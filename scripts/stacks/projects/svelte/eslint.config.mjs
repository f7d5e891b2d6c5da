import keyed from "keyed-types/eslint";
import tseslint from "typescript-eslint";
import * as parser from "svelte-eslint-parser";

// Without `projectService`, which the project sveltekit has.
export default [
  { files: ["**/*.svelte"], languageOptions: { parser, parserOptions: { parser: tseslint.parser } } },
  { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser } },
  keyed.configs.recommended,
];
