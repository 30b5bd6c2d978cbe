import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { exportQuiz } from "../../../src/worksheet/index.js";
import { SYSTEMS, all, canvasFiles, exported, parseXml, questionsIn, textIn } from "../../helpers/course-systems.js";
import { errorOf } from "../../helpers/outcomes.js";
import { PNG, pngOf } from "../../helpers/pictures.js";
import { answersOf, block, calcBlock, readable } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const TARGETS = [...SYSTEMS, "practice", "scorm"];
const RANDOM = `---\ntitle: Heat\n---\nUse units.
## Water
You have {{m}}.

Double it.${calcBlock("m = random(10.00 g, 40.00 g); twice = 2 * m", "points=2")}
Now triple that.${calcBlock("3 * twice", "points=0.5")}
## Oil
Halve it.${calcBlock("3.0 g / 2")}`;
const WITH_PICTURE = `## A\n![A "ramp"](figures/a%20ramp.png){width=2.54cm}${calcBlock("random(1.0 m, 9.0 m) * 2")}`;

function remarksOf(sheet, to, options = {}) {
  const remarks = [];
  exportQuiz(sheet, {
    to,
    seed: 1,
    ...options,
    onWarning: ({ level, message }) => remarks.push(`${level}: ${message}`),
  });
  return remarks;
}

describe.each(SYSTEMS)("%s", (to) => {
  test("has each part in each variant, with its points and the numbers of the key", () => {
    const questions = exported(RANDOM, to, { variants: 2 });
    expect(questions.map(({ name, points }) => `${name}: ${points}`)).toEqual([
      "1a, variant 1: 2",
      "1a, variant 2: 2",
      "1b, variant 1: 0.5",
      "1b, variant 2: 0.5",
      "2, variant 1: 1",
      "2, variant 2: 1",
    ]);
    const [, [answer]] = answersOf(RANDOM, { variants: 2 });
    expect(readable(questions[1].feedback)).toContain(`[twice = ${answer}]`);
  });

  test("a part restates all that it needs, and its feedback has the earlier steps", () => {
    const [first, second] = exported(RANDOM, to);
    expect(first.text).not.toContain("triple");
    expect(second.text).toMatch(
      /Use units[^]*Water[^]*You have \\\(\d[^]*Double it[^]*triple[^]*Answer part \(b\) only/,
    );
    expect(readable(second.feedback)).toContain("twice &amp;= 2");
  });

  test("it restates earlier choices and lines of a drill, and any section that asks nothing", () => {
    const sheet = `## A\nWhich?${block("choices", "- [x] helium\n- [ ] neon")}Count.${block("drill", "sigfigs(20.5)\nsigfigs(7.25)")}Add.${calcBlock("6")}## Data\nA cart.`;
    const words = ["helium", "20.5", "7.25", "A cart"];
    expect(exported(sheet, to).map(({ text }) => words.filter((word) => text.includes(word)).join())).toEqual([
      "A cart",
      "helium,20.5,A cart",
      "helium,7.25,A cart",
      "helium,20.5,7.25,A cart",
    ]);
  });

  test.each([
    ["", "", 1],
    ["Take {{d}}.", "", 0],
    ["", "It has {{d}}.", 0],
  ])("a shared random value that only one problem shows gets a warning: %#", (above, second, count) => {
    const sheet = `${above}${calcBlock("d = random(2.0 g/mL, 9.0 g/mL); V = 2.0 mL")}## A\n{{d}}, {{V}}${calcBlock("d * V")}## B\n${second}${calcBlock("5.0 g / d")}`;
    expect(remarksOf(sheet, to).filter((remark) => remark.includes("problem 2 will not show"))).toHaveLength(count);
  });

  test("there are 30 variants unless nothing is random", () => {
    const count = (sheet) => exported(sheet, to, { variants: undefined }).length;
    expect([count(RANDOM), count(`## A${calcBlock("2")}`)]).toEqual([90, 1]);
  });

  test("math is left for the system to typeset, unless it may not know it", () => {
    const [{ text }] = exported(`## A\n$a < b$ and $\\ce{H2O}$\n\n$$\\frac{1}{2}$$${calcBlock("2")}`, to);
    expect(text).toMatch(/\\\(a &lt; b\\\) and <math[^]*<\/math>[^]*\\\[\\frac\{1\}\{2\}\\\]/);
    expect(text.replace(/<[^>]*>/g, "")).toContain("and H2O\n");
  });

  test("a teacher's text stays text", () => {
    const hostile = `<script>x</script> & "]]>" \u0001`;
    const sheet = `---\ntitle: <b>a & "b"</b>\n---\n## ${hostile}\n${hostile}${block("choices", `- [x] ${hostile}\n- [ ] b`)}Say.${block("answer", "a<b & c")}`;
    const [choice, words] = exported(sheet, to);
    const escaped = "&lt;script&gt;x&lt;/script&gt; &amp; ";
    expect([choice.text, choice.choices[0]].map((html) => [html.includes(escaped), html.includes("<script")])).toEqual([
      [true, false],
      [true, false],
    ]);
    expect(words.mark("a<b & c")).toBe(1);
  });

  // Quizzes in use hold such tags, so these must never change.
  test("marking later collects text under a tag, but leaves choices as they are", () => {
    const sheet = `${RANDOM}Pick.${block("choices", "- [x] a\n- [ ] b")}`;
    const questions = exported(sheet, to, { marking: "later", seed: 7 });
    expect(questions.map(({ type, text }) => [type.slice(0, 5), /\[Q.*?\]/.exec(text)[0]])).toEqual([
      ["essay", "[Q1a-1-BBR]"],
      ["essay", "[Q1b-1-BBR]"],
      ["essay", "[Q2a-1-VTG]"],
      ["multi", "[Q2b-1-VTG]"],
    ]);
    expect(exported(sheet, to)[0].text).not.toContain("[Q");
    expect(remarksOf(sheet, to, { marking: "later" })).toEqual([]);
  });

  test.each(
    table(`
    [3.0, 4.0] m           => its answer is a vector
    reaction H2 + O2 -> H2O => its answer is a formula or an equation, which is right in any order
    reaction H2 + O2 -> H2O; limiting(2.0 g H2, 3.0 g O2) => its answer is a substance or its amount
    1.234567890123 m       => its answer has more figures than the system keeps
  `),
  )("%s is collected, with a warning", (code, reason) => {
    const sheet = `## A${calcBlock(code)}`;
    expect(exported(sheet, to)[0].type).toMatch(/^essay/);
    expect(remarksOf(sheet, to).join()).toContain(
      `cannot mark 1, since ${reason}; it collects the text for you to mark`,
    );
  });
});

test.each([
  ["canvas", calcBlock("2.0 m * 3"), "info: Canvas does not mark significant figures in 1"],
  ["canvas", calcBlock("2.0 m * 3"), "info: Canvas does not mark units in 1"],
  ["moodle", calcBlock("6.6e-34 J*s"), "info: Moodle does not mark units in 1"],
  ["moodle", calcBlock("2.0 ± 0.1 m"), "info: Moodle does not mark uncertainties in 1"],
  ["moodle", calcBlock("2.0 m * 3", "form=scientific"), "info: Moodle does not mark notation in 1"],
  ["moodle", calcBlock("2.0 m * 3"), "info: Moodle accepts only the named unit, and a few like it, in 1"],
  ["canvas", calcBlock("1.8e-5"), "info: Canvas would mangle the number, so the question states its power of ten in 1"],
  ["moodle", calcBlock("2,0 m * 3", 'decimalMark=","'), "warning: Moodle reads a decimal comma only where"],
  ["moodle", block("written", "So."), "info: Moodle leaves it to you to mark 1"],
  ["moodle", block("answer", "Boyle"), "info: Moodle accepts only the usual spellings and spacings in 1"],
  ["canvas", block("answer", "CO"), "warning: Canvas cannot mark 1, since case counts in its answer"],
  ["canvas", block("choices", "- [x] a\n- [x] b\n- [ ] c"), "info: Canvas gives part of the points for some"],
  [
    "moodle",
    block("choices", [..."abcdefghijk"].map((each) => `- [x] ${each}`).join("\n") + "\n- [ ] z"),
    "too many right choices",
  ],
  [
    "canvas",
    calcBlock(Array.from({ length: 40 }, (_, i) => `x${i + 1} = ${i ? `x${i}` : "1.00"} * 1.01`).join("\n")),
    "warning: the steps of 1 are too long for Canvas",
  ],
  ["practice", block("written", "So."), "info: students compare 1 with the model answer themselves"],
])("%s says what it does otherwise: %#", (to, asked, remark) => {
  expect(remarksOf(`## A\nFind it.${asked}`, to)).toContainEqual(expect.stringContaining(remark));
});

test("nothing is said of what is marked in full", () => {
  expect(remarksOf(`## A${calcBlock("2.0 * 3", "sigFigs=ignore")}`, "moodle")).toEqual([]);
});

test.each(["system", "later"])("marked by %s, a later part cannot follow through", (marking) => {
  expect(remarksOf(RANDOM.replace("title: Heat", "followThrough: true"), "moodle", { marking })).toContain(
    "info: Moodle draws each part on its own, so there is no following through in 1b",
  );
});

test("Canvas draws one variant from the group of each part", () => {
  const files = canvasFiles(exportQuiz(RANDOM, { to: "canvas", seed: 1, variants: 3 }));
  const groups = all(parseXml(files["Q/Q.xml"]), "section").slice(1);
  const summaryOf = (group) => [
    group.getAttribute("title"),
    ...["selection_number", "points_per_item"].map((name) => textIn(group, name)),
    all(group, "item").length,
  ];
  expect(groups.map(summaryOf)).toEqual([
    ["1a. Water", "1", "2", 3],
    ["1b. Water", "1", "0.5", 3],
    ["2. Oil", "1", "1", 3],
  ]);
  const meta = parseXml(files["Q/assessment_meta.xml"]);
  expect([textIn(meta, "title"), textIn(meta, "points_possible")]).toEqual(["Heat", "3.5"]);
});

test("Canvas overwrites no question of another quiz", () => {
  const quizzes = [{ seed: 1 }, { seed: 2 }, { seed: 1, marking: "later" }].map((options) =>
    canvasFiles(exportQuiz(RANDOM, { to: "canvas", variants: 11, ...options })),
  );
  const idents = quizzes.flatMap((files) =>
    all(parseXml(files["Q/Q.xml"]), "item").map((item) => item.getAttribute("ident")),
  );
  expect([new Set(idents).size, idents.every((ident) => /^\w+$/.test(ident))]).toEqual([99, true]);
});

test("Moodle has a category for each problem, and in it one for each part", () => {
  const quiz = parseXml(exportQuiz(RANDOM.replace("## Oil", "## Oil in g/mL"), { to: "moodle", seed: 1 }));
  expect(all(quiz, "category").map((category) => category.textContent)).toEqual([
    "$course$/top/Heat/1. Water/1a",
    "$course$/top/Heat/1. Water/1b",
    "$course$/top/Heat/2. Oil in g//mL",
  ]);
});

test.each([
  ["week 3/heat.md", "heat"],
  [undefined, "Worksheet"],
])("a quiz from the untitled file %s is called %s", (fileName, title) => {
  const quiz = parseXml(exportQuiz(`## A${calcBlock("2")}`, { to: "moodle", fileName }));
  expect(textIn(quiz, "category")).toBe(`$course$/top/${title}/1. A`);
});

test("Canvas gets a picture once, as a listed file", () => {
  const bytes = exportQuiz(WITH_PICTURE, { to: "canvas", seed: 1, pictures: () => PNG });
  expect(questionsIn(bytes, "canvas")[0].text).toContain(
    '<img src="$IMS-CC-FILEBASE$/images/picture-1.png" alt="A &quot;ramp&quot;" width="96"',
  );
  expect(canvasFiles(bytes)["images/picture-1.png"]).toEqual(PNG);
  const listed = all(parseXml(canvasFiles(bytes)["imsmanifest.xml"]), "file").map((file) => file.getAttribute("href"));
  expect([...listed, "imsmanifest.xml"].sort()).toEqual(Object.keys(unzipSync(bytes)).sort());
});

test("Moodle gets a picture beside each text that shows it", () => {
  const quiz = parseXml(exportQuiz(WITH_PICTURE, { to: "moodle", seed: 1, variants: 2, pictures: () => PNG }));
  const copy = ["questiontext", "picture-1.png", Buffer.from(PNG).toString("base64")];
  expect(
    all(quiz, "file").map((file) => [file.parentNode.tagName, file.getAttribute("name"), file.textContent]),
  ).toEqual([copy, copy]);
  expect(textIn(quiz, "questiontext")).toContain('src="@@PLUGINFILE@@/picture-1.png"');
});

test("a SCORM package lists its one page", () => {
  const files = unzipSync(exportQuiz(RANDOM, { to: "scorm", seed: 1 }));
  const manifest = parseXml(files["imsmanifest.xml"]);
  const [resource] = all(manifest, "resource");
  expect([Object.keys(files), textIn(manifest, "schemaversion"), textIn(manifest, "title")]).toEqual([
    ["imsmanifest.xml", resource.getAttribute("href")],
    "1.2",
    "Heat",
  ]);
});

test("a practice page holds none of the teacher's comments", () => {
  const page = strFromU8(exportQuiz(`${RANDOM}<!-- keep for the exam -->`, { to: "practice", seed: 1 }));
  expect([page.includes("Halve it"), page.includes("keep for the exam")]).toEqual([true, false]);
});

describe.each(["practice", "scorm"])("%s, of a sheet with its own seed,", (to) => {
  const SEEDED = RANDOM.replace("title: Heat", "seed: 483920");

  test.each([
    [SEEDED, undefined, /uses the sheet's own seed.* give another seed/],
    [SEEDED, 483920, /uses the sheet's own seed/],
    [SEEDED, "483920-practice", /the sheet's own seed is part of it/],
    [SEEDED, "practice", /^$/],
    [SEEDED.replace("483920", "7"), 170, /^$/],
    [RANDOM, 483920, /^$/],
    [`---\nseed: 483920\n---\n## A${calcBlock("2.0 m * 3")}`, undefined, /^$/],
  ])("warns only if it gives the test's versions away: %#", (sheet, seed, warning) => {
    expect(remarksOf(sheet, to, { seed }).join()).toMatch(warning);
  });

  test.each([
    "seed: SEED",
    "Seed: 'SEED' # for the test",
    '"seed":\n  SEED',
    "{ points: 2, seed: SEED }",
    "grading:\n  seed: SEED",
    "code: &code SEED\nseed: *code",
    "# seed: SEED",
  ])("does not depend on %j when another seed is given", (line) => {
    const bytesWith = (own) =>
      Buffer.from(exportQuiz(RANDOM.replace("title: Heat", line.replace("SEED", own)), { to, seed: 1, variants: 2 }));
    expect(bytesWith("483920").equals(bytesWith("51"))).toBe(true);
  });
});

describe.each(TARGETS)("to %s", (to) => {
  const hex = (options) => Buffer.from(exportQuiz(RANDOM, { to, variants: 2, ...options })).toString("hex");

  test("the same sheet and seed give the same bytes on any day", () => {
    const today = hex({ seed: 1 });
    vi.setSystemTime(new Date(2031, 4, 5));
    const later = [hex({ seed: 1 }), hex({ seed: 2 }), hex({ seed: 1, variants: 3 })];
    vi.useRealTimers();
    expect(later.map((each) => each === today)).toEqual([true, false, false]);
  });

  test("a picked seed and the progress are told", () => {
    const [seeds, steps] = [[], []];
    const picked = hex({ onSeed: (seed) => seeds.push(seed), onProgress: (...step) => steps.push(step.join("/")) });
    expect([picked === hex({ seed: seeds[0] }), steps]).toEqual([true, ["1/2", "2/2"]]);
  });

  test("a mistake in any variant is reported", () => {
    const sheet = `## A${calcBlock("x = random(-1.0, 9.0); sqrt(x)")}`;
    expect(errorOf(() => exportQuiz(sheet, { to, seed: 1, variants: 100 })).message).toContain("negative");
  });

  test("the warnings of a key are given too", () => {
    const sheet = `## A\n![a](none.png) It is {{y}}.${calcBlock("x = 2.0 m; y = 2 * x")}And {{x}}?${calcBlock("2 * y")}`;
    expect(remarksOf(sheet, to, { pictures: () => undefined }).join()).toContain("none.png");
  });
});

test.each([
  [RANDOM, {}, "domain", /to must be .*"canvas"/],
  [RANDOM, { to: "blackboard" }, "domain", /"blackboard"/],
  [RANDOM, { to: "canvas", marking: "never" }, "domain", /marking must be/],
  [RANDOM, { to: "practice", marking: "later" }, "domain", /a practice page marks at once/],
  [RANDOM, { to: "canvas", variants: 1001 }, "limit", /the number of variants/],
  ["## A\nOnly words.", { to: "moodle" }, "domain", /asks nothing/],
  [
    `## A${block("drill", "random(1.0, 9.0) + 1.0\n".repeat(21))}`,
    { to: "moodle", variants: 1000 },
    "limit",
    /more than 20000 questions/,
  ],
  [`## A\n${"word ".repeat(4000)}${calcBlock("2")}`, { to: "canvas" }, "limit", /16384 characters that Canvas keeps/],
  [
    WITH_PICTURE,
    { to: "moodle", variants: 1000, pictures: () => pngOf(9000, 9000) },
    "limit",
    /smaller pictures or fewer variants/,
  ],
])("is refused: %#", (sheet, options, code, message) => {
  expect(errorOf(() => exportQuiz(sheet, { seed: 1, ...options }))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("a sheet may be given as bytes", () => {
  expect(exported(readFileSync("examples/gas-laws.md"), "moodle")).toHaveLength(6);
});

test("a tag's letters depend on how many rows a table has", () => {
  const tagWith = (rows) => {
    const sheet = `## A${block("pick", `| m |\n|-|\n${rows}`)}${calcBlock("2 * m")}`;
    return /\[Q.*?\]/.exec(exported(sheet, "moodle", { marking: "later" })[0].text)[0];
  };
  const [two, mended, three] = ["| 1 g |\n| 2 g |", "| 1 g |\n| 3 g |", "| 1 g |\n| 2 g |\n| 3 g |"].map(tagWith);
  expect([two === mended, two === three]).toEqual([true, false]);
});
