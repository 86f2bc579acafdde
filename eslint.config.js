import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "target", ".tools", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { parserOptions: { projectService: true } },
    // The type checker already finds undefined names, and knows the browser's.
    rules: { "no-undef": "off", "@typescript-eslint/no-floating-promises": "error" },
  },
);
