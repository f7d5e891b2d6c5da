import keyed from "keyed-types/eslint";
import tseslint from "typescript-eslint";
import parser from "vue-eslint-parser";

const files = ["**/*.vue"];
const parserOptions = { parser: tseslint.parser, projectService: true, extraFileExtensions: [".vue"] };

export default [
  { files, languageOptions: { parser, parserOptions } },
  { ...keyed.configs.recommended, files },
];
