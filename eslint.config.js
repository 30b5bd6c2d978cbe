import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Each layer may import only from itself and those before it. */
const LAYERS = [
  "src/support",
  "src/doubt",
  "src/number",
  "src/chemistry",
  "src/units",
  "src/quantity",
  "src/format",
  "src/api",
  "constants",
  "src/language",
  "src/steps",
  "src/grading",
  "src/worksheet",
  "src/mathjs",
  "src/cli",
];

const oneWayImports = LAYERS.slice(0, -1).map((layer, i) => {
  const later = LAYERS.slice(i + 1).map((folder) => folder.replace("src/", ""));
  const patterns = [{ regex: `^\\..*/(${later.join("|")})/`, message: `${layer} comes before that layer.` }];
  return { files: [`${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

const publicEntriesOnly = {
  files: ["app/**/*.{ts,tsx}"],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: "/(src/(?!(worksheet/)?index\\.js$)|constants/(?!index\\.js$))",
            message: "The app calls only the public entries. What it needs, other programs need too.",
          },
        ],
      },
    ],
  },
};

const globals = ["process", "console", "URL", "performance", "document", "navigator"];

export default defineConfig(
  { ignores: ["dist", "build", "**/*.generated.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: Object.fromEntries(globals.map((name) => [name, "readonly"])) } },
  {
    files: ["{src,constants,app}/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  oneWayImports,
  publicEntriesOnly,
);
