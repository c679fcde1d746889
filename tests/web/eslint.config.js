import js from "@eslint/js";

export default [
  { ignores: ["**/bin/**", "**/obj/**", "**/Simplex.Lite/**"] },
  js.configs.recommended,
  {
    languageOptions: { sourceType: "script", ecmaVersion: 2022 },
    rules: {
      // A widget's files are joined into one scope. tsc sees them together, and reports a name that none defines.
      "no-undef": "off",
      "no-unused-vars": ["error", { vars: "local", argsIgnorePattern: "^_" }],
      "no-var": "error",
      "prefer-const": ["error", { destructuring: "all" }],
    },
  },
];
