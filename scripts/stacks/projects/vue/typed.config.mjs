import keyed from "keyed-types/eslint";
import tseslint from "typescript-eslint";
import parser from "vue-eslint-parser";

// With types from the linter, which the config beside this one does not ask for.
const files = ["**/*.vue"];
const parserOptions = { parser: tseslint.parser, projectService: true, extraFileExtensions: [".vue"] };

export default [
  { ignores: ["*.ts"] },
  { files, languageOptions: { parser, parserOptions } },
  { files: ["src/**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions } },
  keyed.configs.recommended,
];
