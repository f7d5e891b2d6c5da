import keyed from "keyed-types/eslint";
import withNuxt from "./.nuxt/eslint.config.mjs";

export default withNuxt(keyed.configs.recommended);
