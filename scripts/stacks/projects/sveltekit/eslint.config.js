import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import { defineConfig, globalIgnores } from "eslint/config";
import keyed from "keyed-types/eslint";
import ts from "typescript-eslint";

const parserOptions = { projectService: true, extraFileExtensions: [".svelte"], parser: ts.parser };

export default defineConfig(
  globalIgnores([".svelte-kit"]),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { rules: { "no-undef": "off" } },
  { files: ["**/*.svelte", "**/*.svelte.ts", "**/*.svelte.js"], languageOptions: { parserOptions } },
  keyed.configs.recommended,
);
