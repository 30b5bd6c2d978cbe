import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { gradeClass, renderKey, resultsHtml } from "../../../src/worksheet/index.js";
import { JPEG, PNG, SVG, pngOf } from "../../helpers/pictures.js";
import { FORMATS, block, calcBlock, variantsOf, warningsOf } from "../../helpers/sheets.js";

const bytes = (text) => new TextEncoder().encode(text);
const only = (file) => ({ pictures: () => file });
const printed = (text, format, options = only(PNG)) => renderKey(`## A\n${text}`, { format, ...options });

test.each([
  [
    "html",
    `<img src="data:image/png;base64,${Buffer.from(PNG).toString("base64")}" alt="a &quot;ramp&quot; &lt;b&gt;" style="width: 5.08cm">`,
  ],
  ["tex", "\\includegraphics[width=5.08cm]{figures/my ramp.png}"],
  ["md", '![a "ramp" \\<b>](figures/my%20ramp.png){width=5.08cm}'],
  ["json", "(figures/my%20ramp.png){width=5.08cm}"],
])("a picture as %s", (format, expected) => {
  expect(printed('![a "ramp" <b>](./figures/my%20ramp.png "Title"){ width="2in" }', format)).toContain(expected);
});

test.each([
  ["![](a.png)", PNG, "[width=2.54cm]{a.png}"],
  ["![](a.png){width=50%}", PNG, "[width=0.500\\linewidth]{a.png}"],
  ["![](a.jpg){width=3cm}", JPEG, "[height=3.00cm,angle=-90]{a.jpg}"],
  ["![](<ü}%\\input.PNG>)", PNG, "{+fc++7d++25+/input.PNG}"],
  ["![](.a)", PNG, "{+2e+a+.png}"],
])("%s in LaTeX", (typed, file, expected) => expect(printed(typed, "tex", only(file))).toContain(expected));

test("its kind is told from its bytes, and SVG stays inside an img", () => {
  expect(printed("![](a.png)", "html", only(JPEG))).toContain("data:image/jpeg;");
  const page = printed("![](a.png)", "html", only(SVG));
  expect([page.includes('<img src="data:image/svg+xml;'), page.includes("<script")]).toEqual([true, false]);
});

const flipped = PNG.map((byte, at) => (at === PNG.length - 20 ? byte ^ 1 : byte));
const refuse = () => {
  throw new Error("the drawer is locked");
};

test.each([
  ["a.png", {}, "no pictures were given"],
  ["a.png", only(undefined), "there is no such file"],
  ["a.png", { pictures: refuse }, "the drawer is locked"],
  ["a.png", only("text"), "must give bytes"],
  ["a.png", only(bytes("GIF89a")), "it is not a PNG, JPEG or SVG file"],
  ["a.png", only(bytes("<html><svg xmlns='x'/>")), "it is not a PNG, JPEG or SVG file"],
  ["a.svg", only(bytes("<svg></svg>")), "add xmlns="],
  ["a.png", only(PNG.subarray(0, -5)), "damaged or cut short"],
  ["a.png", only(flipped), "damaged or cut short"],
  ["a.jpg", only(JPEG.subarray(0, -2)), "damaged or cut short"],
  ["a.png", only(new Uint8Array(10_000_001)), "larger than 10 MB"],
  ["a.png", only(pngOf(10_001, 1)), "more than 10000 pixels"],
  ...["../a.png", "b/../../a.png", "..\\a.png", "%2e%2e/a.png", "/a.png", "C:\\a.png", "~/a.png"].map((name) => [
    name,
    only(PNG),
    "only pictures in the sheet's folder",
  ]),
  ...["https://example.org/a.png", "//example.org/a.png", "file:///a.png"].map((name) => [
    name,
    only(PNG),
    "pictures are not fetched",
  ]),
])("case %#, %s, is printed as its words, with one warning", (name, options, cause) => {
  const sheet = `## A\nSee\n![the {{x}} ramp](${name}){width=2cm}${calcBlock("x = 2.0 m; 2 x")}`;
  expect(warningsOf(sheet, { ...options, variants: 2 })).toEqual([expect.stringMatching(/^3: the picture/)]);
  expect(warningsOf(sheet, options)[0]).toContain(cause);
  expect(variantsOf(sheet, options)[0].problems[0].parts[0].question).toBe("See\nthe $2.0 \\; \\mathrm{m}$ ramp");
});

test.each([
  ["![](a.svg)", { format: "tex", ...only(SVG) }, "a PDF cannot hold SVG"],
  ["![](a.png){height=2cm}", only(PNG), "takes only a width"],
  [
    Array.from({ length: 6 }, (_, i) => `![](${i}.svg)`).join(""),
    only(Buffer.concat([SVG, Buffer.alloc(9e6, " ")])),
    "at most 50 MB together",
  ],
])("%s gets a warning", (text, options, cause) =>
  expect(warningsOf(`## A\n${text}`, options)).toEqual([expect.stringContaining(cause)]),
);

test("a large picture is read and written once for all variants", () => {
  const [large, asked] = [Buffer.concat([SVG, Buffer.alloc(20_000, " ")]), []];
  const page = printed("![](a.svg)", "html", { variants: 5, pictures: (name) => (asked.push(name), large) });
  expect([asked, page.match(/data:image\/svg/g).length, page.match(/<img/g).length]).toEqual([["a.svg"], 1, 5]);
});

test.each(FORMATS)("the students' copy as %s does not even read the picture of a model answer", (format) => {
  const namesRead = (questions) => {
    const names = [];
    printed(block("written", "![](graph.png)"), format, { questions, pictures: (name) => (names.push(name), PNG) });
    return names;
  };
  expect([namesRead(false), namesRead(true)]).toEqual([["graph.png"], []]);
});

test("a class's report has the pictures, and grading needs none", () => {
  const [sheet, warnings] = [readFileSync("examples/unit-test.md"), []];
  const result = gradeClass(sheet, "student,variant,3a\nS1,1,A", {
    onWarning: ({ message }) => warnings.push(message),
  });
  expect(warnings.filter((message) => message.includes("picture"))).toEqual([]);
  expect(resultsHtml(sheet, result, only(PNG))).toContain('alt="A sealed syringe');
});
