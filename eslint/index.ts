import type { Linter, Rule } from "eslint";
import { provenGet } from "./proven-get";

interface Plugin {
  meta: { name: string };
  rules: { "proven-get": Rule.RuleModule };
  configs: { recommended: Linter.Config };
}

const plugin: Plugin = {
  meta: { name: "keyed-types" },
  // typescript-eslint and ESLint describe one rule format with types that do not fit each other.
  rules: { "proven-get": provenGet as unknown as Rule.RuleModule },
  configs: { recommended: {} },
};

plugin.configs.recommended = {
  name: "keyed-types/recommended",
  // A JavaScript file, such as the ESLint config itself, often has no type information.
  files: ["**/*.{ts,tsx,mts,cts}"],
  plugins: { "keyed-types": plugin },
  rules: { "keyed-types/proven-get": "error" },
};

export = plugin;
