import javascript from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** The folders of www/. Each may import only from those before it. */
const LAYERS =
  "solver ui canvas charts state keep offline open rules text generate compare draw export play lessons lab shell".split(
    " ",
  );

export default defineConfig(
  globalIgnores(["dist", "fuzz/target", "pkg", "target", "test-results"]),
  javascript.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "smart"],
      // tsc finds undefined names, and knows each environment's globals.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["www/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  LAYERS.slice(0, -1).map((folder, index) => ({
    files: [`www/${folder}/**/*.{ts,tsx}`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [{ regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join("|")})/`, message: "Imports run one way." }],
        },
      ],
    },
  })),
);
