import { defineConfigWithVueTs, vueTsConfigs } from "@vue/eslint-config-typescript";
import oxlint from "eslint-plugin-oxlint";
import vue from "eslint-plugin-vue";
import keyed from "keyed-types/eslint";

export default defineConfigWithVueTs(
  { files: ["**/*.{vue,ts,mts,tsx}"] },
  ...vue.configs["flat/essential"],
  vueTsConfigs.recommended,
  ...oxlint.buildFromOxlintConfigFile(".oxlintrc.json"),
  keyed.configs.recommended,
);
