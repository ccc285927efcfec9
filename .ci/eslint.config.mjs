import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { sourceType: "script" },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    // The scripts under math/ and compute/ run in GraalJS, which has none of these.
    ignores: ["src/main/resources/{math,compute}/**"],
    languageOptions: { globals: globals.browser },
  },
];
