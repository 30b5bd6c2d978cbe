// Uses a practice page as a student would.
import { strFromU8 } from "fflate";
import { exportQuiz } from "../../../src/worksheet/index.js";
import { openHtml } from "../browser.js";
import { answersOf, block, calcBlock } from "../sheets.js";

export const SHEET = `---\ntitle: Gases\n---
## A flask
Find the pressure of {{n}} in 2.00 L at 25.0 °C.${calcBlock("n = random(0.100 mol, 0.900 mol); P = n * R * 25.0 °C / 2.00 L to kPa", "points=2")}
## Words </script><img src=x onerror=document.title=1>
Which are gases?${block("choices", "- [x] neon\n- [ ] iron\n- [x] argon")}
Whose law is it?${block("answer", "Boyle")}
Explain.${block("written", "They collide.")}`;
export const OPTIONS = { seed: 7, variants: 20 };
const KEYS = answersOf(SHEET, OPTIONS).map(([pressure]) => pressure);

export const pageOf = (sheet = SHEET, options = {}) =>
  strFromU8(exportQuiz(sheet, { to: "practice", ...OPTIONS, ...options }));

/** The page starts at a random variant, which is fixed here. */
export const practise = (sheet, options) =>
  openHtml(pageOf(sheet, options), { before: () => (Math.random = () => 0.99) });

export const variantOn = async (page) => Number(await page.locator("section").first().getAttribute("data-variant"));
export const keyOn = async (page) => KEYS[(await variantOn(page)) - 1];
export const scoreOn = (page) => page.locator(".score").textContent();

export async function answer(page, id, text) {
  await page.getByLabel(`Answer ${id}`).fill(text);
  await page.getByLabel(`Answer ${id}`).press("Enter");
  return page.locator(`#part-${id} .verdict`).textContent();
}

/** The numbers, the answers, the verdicts, the solutions, the buttons and the score. */
export const allOn = (page) =>
  page.locator("main").evaluate((main) => ({
    text: main.innerText,
    answers: [...main.querySelectorAll("[name=answer]")].map((field) =>
      field.closest("fieldset") ? field.checked : field.value,
    ),
    tones: [...main.querySelectorAll(".verdict")].map(({ className }) => className),
  }));
