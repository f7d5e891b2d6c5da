import type { Linter, Rule } from "eslint";
import { version } from "../shared/lib";
import { needlessCast } from "./rules/needless-cast";
import { provenAssertion } from "./rules/proven-assertion";
import { provenGet } from "./rules/proven-get";

interface Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: { "proven-get": Rule.RuleModule; "proven-assertion": Rule.RuleModule; "needless-cast": Rule.RuleModule };
  configs: { recommended: Linter.Config };
}

const plugin: Plugin = {
  meta: { name: "keyed-types", namespace: "keyed-types", version },
  // typescript-eslint and ESLint describe one rule format with types that do not fit each other.
  rules: {
    "proven-get": provenGet as unknown as Rule.RuleModule,
    "proven-assertion": provenAssertion as unknown as Rule.RuleModule,
    "needless-cast": needlessCast as unknown as Rule.RuleModule,
  },
  configs: { recommended: {} },
};

plugin.configs.recommended = {
  name: "keyed-types/recommended",
  // The second pattern adds no file to a run. It covers whatever the rest of the config has ESLint open.
  files: ["**/*.{ts,tsx,mts,cts}", "**/*"],
  plugins: { "keyed-types": plugin },
  rules: { "keyed-types/proven-get": "error" },
};

export = plugin;
