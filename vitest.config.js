import { defineConfig } from "vitest/config";

/** Folders of tests that need TeX, a browser or a package registry. All the others make up "unit". */
const APART = ["tex", "browser", "package"];
const ENGINES = ["chromium", "firefox", "webkit"];

const testsIn = (folder) => `test/${folder}/*.test.ts`;
const project = (name, files) => ({ test: { name, ...files, testTimeout: 300_000, hookTimeout: 600_000 } });

export default defineConfig({
  test: {
    projects: [
      // Loading the library anew for each of many small files would take most of the time.
      project("unit", { include: [testsIn("**")], exclude: APART.map(testsIn), isolate: false }),
      project("tex", { include: [testsIn("tex")] }),
      project("package", { include: [testsIn("package")] }),
      ...ENGINES.map((engine) => project(engine, { include: [testsIn("browser")], provide: { engine } })),
    ],
  },
});
