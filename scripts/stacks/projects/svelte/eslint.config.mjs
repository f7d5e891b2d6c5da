import keyed from "keyed-types/eslint";
import tseslint from "typescript-eslint";
import * as parser from "svelte-eslint-parser";

const files = ["**/*.svelte"];
const parserOptions = { parser: tseslint.parser, projectService: true, extraFileExtensions: [".svelte"] };

export default [
  { files, languageOptions: { parser, parserOptions } },
  { ...keyed.configs.recommended, files },
];
