export default defineNuxtConfig({ modules: ["@nuxt/eslint"], compatibilityDate: "2025-07-15", telemetry: false });
