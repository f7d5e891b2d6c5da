import js from "@eslint/js";
import keyed from "keyed-types/eslint";
import ts from "typescript-eslint";

export default ts.config(
  { ignores: ["eslint.config.mjs"] },
  js.configs.recommended,
  ...ts.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } } },
  keyed.configs.recommended,
);
