import { defineConfig, globalIgnores } from "eslint/config";
import vitals from "eslint-config-next/core-web-vitals";
import typescript from "eslint-config-next/typescript";
import keyed from "keyed-types/eslint";

export default defineConfig([
  ...vitals,
  ...typescript,
  globalIgnores([".next/**", "next-env.d.ts"]),
  keyed.configs.recommended,
]);
