// Installs the package as a user would, outside the checkout. Needs a package registry, and micromamba for other Nodes.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../helpers/command.js";

const folder = scratchFolder();
const { peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const tool = (name) => resolve("node_modules/.bin", name);

function run(cwd, command, ...args) {
  const { error, status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8", maxBuffer: 1e8 });
  expect(status, error?.message ?? stdout + stderr).toBe(0);
  return stdout;
}

const tarball = () =>
  join(
    folder,
    readdirSync(folder).find((file) => file.endsWith(".tgz")),
  );
beforeAll(() => void run(".", "npm", "pack", "--pack-destination", folder));

const IMPORTS = [
  ["sf, SigFloat", "sigfloat"],
  ["R", "sigfloat/constants"],
  ["renderKey, exportQuiz, gradeClass, readWorkbook, resultsXlsx", "sigfloat/worksheet"],
  ["installSigFloat", "sigfloat/mathjs"],
  ["create, all", "mathjs"],
];
const IMPORTED = IMPORTS.map(([names, from]) => `import { ${names} } from "${from}";`).join("\n");
const REQUIRED = IMPORTS.map(([names, from]) => `const { ${names} } = require("${from}");`).join("\n");
const PROGRAM = `
const math = installSigFloat(create(all));
const key = renderKey("## A\\n~~~calc\\n2.0 m\\n~~~");
console.log(R.mul("2.0 mol").toString(), R instanceof SigFloat, key.includes("katex"), math.norm([sf("3.0 N"), sf("4.0 N")]).sigFigs);
const sheet = "## A\\n~~~calc\\n2.0 m\\n~~~";
console.log(String.fromCharCode(...exportQuiz(sheet, { to: "moodle" }).slice(0, 5)));
resultsXlsx(gradeClass(sheet, "student,1\\nA,2.0 m")).then(readWorkbook).then((workbook) => console.log(gradeClass(sheet, workbook).students[0]?.score));`;
const MISUSE = "\n// @ts-expect-error\nR.format({ notation: 1 });";

describe.each([
  ["a tarball", tarball],
  ["a git URL", () => `git+${pathToFileURL(".").href}`],
])("installed from %s", (name, source) => {
  const project = join(folder, name.replaceAll(" ", "-"));
  beforeAll(() => {
    mkdirSync(project);
    const files = {
      "package.json": "{}",
      "a.mjs": IMPORTED + PROGRAM,
      "a.cjs": REQUIRED + PROGRAM,
      "sheet.md": "## A\n```calc\n2.0 m\n```",
    };
    files["b.mts"] = IMPORTED + PROGRAM + MISUSE;
    // mathjs's own types cannot be imported from CommonJS.
    files["b.cts"] = files["b.mts"].replace(/import .* "mathjs";/, "declare const create: any, all: any;");
    for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
    run(project, "npm", "install", "--no-audit", "--no-fund", source(), `mathjs@${peerDependencies.mathjs}`);
  });

  test.each([[["a.mjs"]], [["a.cjs"]], [["--no-experimental-require-module", "a.cjs"]]])(
    "node %j uses every entry",
    (args) => {
      expect(run(project, process.execPath, ...args)).toBe("17 J/K true true 2\n<?xml\n1\n");
    },
  );

  test("the types hold for import and require", () => {
    expect(
      run(project, tool("tsc"), "--noEmit", "--strict", "--module", "node16", "--target", "es2022", "b.mts", "b.cts"),
    ).toBe("");
  });

  test("the command runs", () => {
    expect(run(project, "node_modules/.bin/sigfloat", "2.0 m * 3")).toBe("6.0 m\n");
    expect(run(project, "node_modules/.bin/sigfloat", "key", "sheet.md", "--format", "html")).toContain("@font-face");
    run(project, "node_modules/.bin/sigfloat", "app");
    expect(readFileSync(join(project, "sigfloat-app.html"), "utf8")).toContain("Nothing leaves this device");
  });
});

describe.each(["20.1", "22", "24"])("the packed command on Node %s", (version) => {
  const project = join(folder, `node-${version}`);
  const node = join(project, "other-node/bin/node");
  const command = "node_modules/sigfloat/dist/bin/sigfloat.cjs";
  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), "{}");
    run(project, "npm", "install", "--no-audit", "--no-fund", tarball());
    const fromCondaForge = ["--override-channels", "--channel", "conda-forge", `nodejs=${version}`];
    run(
      project,
      "micromamba",
      "create",
      "--yes",
      "--quiet",
      "--prefix",
      join(project, "other-node"),
      ...fromCondaForge,
    );
  });

  test("calculates", () => {
    expect(run(project, node, "--version")).toContain(`v${version}.`);
    expect(run(project, node, command, "752.0 mmHg * 2.00 L / (R * 20.0 °C) to mol")).toBe("0.0823 mol\n");
  });

  test.each([
    [["key", resolve("examples/gas-laws.md"), "--seed", "7", "--variants", "2", "--format", "html"]],
    [["key", resolve("examples/ph.md"), "--seed", "7", "--format", "tex"]],
    [["grade", resolve("examples/gas-laws.md"), resolve("examples/gas-laws-answers.csv"), "--seed", "7"]],
  ])("prints what this Node does, case %#", (args) => {
    expect(run(project, node, command, ...args)).toBe(run(project, process.execPath, command, ...args));
  });

  test.each(["canvas", "practice"])("exports the same bytes to %s as this Node does", (to) => {
    const [other, own] = [node, process.execPath].map((program) => {
      run(project, program, command, "export", resolve("examples/unit-test.md"), "--to", to, "-o", "quiz");
      return readFileSync(join(project, "quiz"));
    });
    expect(other.equals(own)).toBe(true);
  });

  test("writes a workbook, and grades it", () => {
    const grade = (...args) =>
      run(project, node, command, "grade", resolve("examples/gas-laws.md"), "--seed", "7", ...args);
    grade(resolve("examples/gas-laws-answers.csv"), "-o", "marks.xlsx");
    expect(grade("marks.xlsx")).toContain("Student 2,2,9.6,11,");
  });

  test("ends quietly when Enter and Ctrl-D come together", () => {
    // Standard input only has to claim to be a terminal for the calculator to start.
    const asTerminal = "data:text/javascript,process.stdin.isTTY = process.stdout.isTTY = true";
    const env = { ...process.env, SIGFLOAT_HISTORY: "history" };
    const options = { cwd: project, env, input: "2.0 m * 3\r\x04", encoding: "utf8" };
    expect(spawnSync(node, ["--import", asTerminal, command], options)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("6.0 m"),
      stderr: "",
    });
  });
});

test("publint finds nothing", () =>
  expect(run(".", tool("publint"), "run", tarball(), "--strict")).not.toMatch(/Errors|Warnings/));

test("are-the-types-wrong finds nothing", () =>
  expect(run(".", tool("attw"), tarball())).toContain("No problems found"));
