import { defineConfig } from "vitest/config";

/** Folders of tests that need TeX, Chromium or a package registry. All the others make up "unit". */
const APART = ["tex", "browser", "package"];

const testsIn = (folder) => `test/${folder}/*.test.ts`;
const project = (name, files) => ({ test: { name, ...files, testTimeout: 300_000, hookTimeout: 600_000 } });

export default defineConfig({
  test: {
    projects: [
      // Loading the library anew for each of many small files would take most of the time.
      project("unit", { include: [testsIn("**")], exclude: APART.map(testsIn), isolate: false }),
      ...APART.map((folder) => project(folder, { include: [testsIn(folder)] })),
    ],
  },
});
