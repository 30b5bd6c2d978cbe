import { defineConfig } from "vitest/config";

// Only "unit" runs without TeX, Chromium or a package registry.
const project = (name, include) => ({ test: { name, include: [include], testTimeout: 300_000, hookTimeout: 600_000 } });

export default defineConfig({
  test: {
    projects: [
      project("unit", "test/*.test.ts"),
      project("tex", "test/tex/*.test.ts"),
      project("browser", "test/browser/*.test.ts"),
      project("package", "test/package/*.test.ts"),
    ],
  },
});
