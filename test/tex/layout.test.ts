// Where things land on the pages of a PDF.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sigfloat } from "../helpers/command.js";
import { JPEG, pngOf } from "../helpers/pictures.js";
import { AT_THE_FOOT, block, calcBlock } from "../helpers/sheets.js";
import { OUT, printed, textOf } from "../helpers/tex.js";

const pagesOf = (text) => text.split("\f").slice(0, -1);
const example = (name) => readFileSync(`examples/${name}.md`);
const pictures = (name) => {
  const bytes = name === "tall.png" ? pngOf(200, 400) : readFileSync(`examples/${name}`);
  writeFileSync(`${OUT}/${name}`, bytes);
  return bytes;
};

test.each([
  ["significant-figures", { questions: true }, 1],
  ["unit-test", { questions: true }, 2],
  ["unit-test", { answers: true, variants: 30 }, 1],
  ["unit-test", { answers: true, variants: 700 }, 21],
])("%s with %j has at most %i pages", (name, options, most) => {
  expect(pagesOf(printed("length", example(name), { ...options, pictures })).length).toBeLessThanOrEqual(most);
});

test.each([false, true])("no heading is left at the foot of a page; questions: %s", (questions) => {
  const pages = pagesOf(printed("headings", AT_THE_FOOT, { questions, pictures }));
  const stranded = pages.filter((page) => page.includes("Heading") && !/Heading[^]*below/.test(page));
  expect([pages.length > 50, stranded]).toEqual([true, []]);
});

test("lettered choices line up", () => {
  const choices = ["one", "a choice of rather more words", "3", "$x^2$"].map(
    (text, i) => `- [${i === 2 ? "x" : " "}] ${text}`,
  );
  printed("choices", `## A${block("choices", choices.join("\n"))}`, { questions: true });
  const words = textOf(`${OUT}/choices.pdf`, "-bbox");
  const [a, b, c, d] = [..."ABCD"].map((letter) =>
    new RegExp(`xMin="(.*?)" yMin="(.*?)".*>\\(${letter}\\)<`).exec(words).slice(1).map(Math.round),
  );
  expect([a[0], b[0], a[1], c[1]]).toEqual([c[0], d[0], b[1], d[1]]);
  expect([a[0] === b[0], a[1] === c[1]]).toEqual([false, false]);
});

test("a page break breaks the page, and none at the end adds one", () => {
  const sheet = `## A\nfirst${calcBlock("1")}\\newpage\n## B\nsecond\n\\newpage`;
  expect(pagesOf(printed("breaks", sheet, { variants: 2 })).map((page) => /first|second/.exec(page)[0])).toEqual([
    "first",
    "second",
    "first",
    "second",
  ]);
});

test("a photo with any name stands upright, at its width", () => {
  writeFileSync(`${OUT}/Größe (1) 50%.JPG`, JPEG);
  writeFileSync(`${OUT}/photo.md`, "## A\n![](<Größe (1) 50%.JPG>){width=2in}");
  expect(sigfloat(["key", `${OUT}/photo.md`, "-o", `${OUT}/photo.pdf`])).toMatchObject({ status: 0, stderr: "" });
  // At 20 dots an inch, its black half is a square of 20 dots, with grey on its right.
  const page = execFileSync("pdftoppm", ["-gray", "-r", "20", `${OUT}/photo.pdf`]).subarray(-170 * 220);
  const shades = [...page].map((dot) => (dot < 30 ? "b" : dot < 215 && dot > 185 ? "g" : ".")).join("");
  expect(shades.match(/b{18,21}.{0,2}g{18,21}/g).length).toBeGreaterThan(17);
});
