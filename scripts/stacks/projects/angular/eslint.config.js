const js = require("@eslint/js");
const angular = require("angular-eslint");
const { defineConfig } = require("eslint/config");
const keyed = require("keyed-types/eslint");
const ts = require("typescript-eslint");

module.exports = defineConfig([
  {
    files: ["**/*.ts"],
    extends: [js.configs.recommended, ts.configs.recommended, ts.configs.stylistic, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: ["**/*.html"],
    extends: [angular.configs.templateRecommended],
    rules: { "@angular-eslint/template/prefer-control-flow": "off" },
  },
  keyed.configs.recommended,
]);
