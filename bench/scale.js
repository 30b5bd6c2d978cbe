// One measurement of how work grows, in a process of its own so that its peak memory is its own.
// Usage: node --expose-gc bench/scale.js JOB SIZE
import { readFileSync } from "node:fs";
import { balance, evaluate, grade, sf } from "sigfloat";
import { exportQuiz, gradeClass, streamKey } from "sigfloat/worksheet";
import { freshNumbers, seconds } from "./timing.js";

const fresh = freshNumbers();

/** Ten problems from the examples, among them one that is solved by searching for a root. */
function tenProblems() {
  const [gas, heat, acids] = ["gas-laws", "calorimetry", "ph"].map((name) =>
    readFileSync(`examples/${name}.md`, "utf8").split(/^(?=## )/m),
  );
  return [heat[0], ...gas.slice(1), ...heat.slice(1), ...acids.slice(2, 4)].join("\n");
}

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

const JOBS = {
  sum(terms) {
    const text = Array.from({ length: terms }, () => `${fresh(1, 9, 3)} g`).join(" + ");
    evaluate(text.slice(0, text.indexOf("+", 5000)));
    return () => evaluate(text);
  },
  uncertain(terms) {
    const text = Array.from({ length: terms }, () => `${fresh(1, 9, 2)} ± 0.02 g`).join(" + ");
    evaluate(text.slice(0, text.indexOf("+", 5000))).toString();
    // The total is worked out only when it is printed.
    return () => evaluate(text).toString();
  },
  doubt(places) {
    const terms = Array.from({ length: places / 2 }, () => `2 g h + ${fresh(1, 9, 3)} m * g`);
    const text = `m = 2.0 kg; g = 9.80 m/s^2; h = 3.0 m; ${terms.join(" + ")}`;
    // One statement is over too soon to time, so this is the time of ten, once the code is warm.
    const tenTimes = () => Array.from({ length: 10 }, () => evaluate(text));
    for (let done = 0; done < 10_000; done += places * 10) tenTimes();
    return tenTimes;
  },
  balance(species) {
    // Every species holds every element, which is the most work that so many can make. The product is their sum.
    const elements =
      `H Li Be B C N O F Na Mg Al Si P S Cl K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Rb Sr Y Zr Nb Mo Ru
      Rh Pd Ag Cd In Sn Sb Te I Cs Ba La Ce Pr Nd Sm Eu Gd Tb Dy`
        .split(/\s+/)
        .slice(0, species - 1);
    const counts = elements.map(() => elements.map(() => 1 + Math.floor(Math.random() * 99)));
    const total = elements.map((_, i) => counts.reduce((sum, row) => sum + row[i], 0));
    const formulaOf = (row) => elements.map((element, i) => element + row[i]).join("");
    return () => balance(`${counts.map(formulaOf).join(" + ")} -> ${formulaOf(total)}`);
  },
  grade(count) {
    const answers = Array.from({ length: count }, () => `${fresh(2, 3, 2)} kJ`);
    const key = sf("2468 J");
    return () => answers.forEach((answer) => grade(answer, key));
  },
  class(students) {
    const rows = [];
    for (const chunk of streamKey(tenProblems(), { format: "json", variants: students, seed: 1 })) {
      const start = chunk.indexOf('{"variant"');
      if (start < 0) break;
      const { variant, problems } = JSON.parse(chunk.slice(start));
      const parts = problems.map((problem) => problem.parts.at(-1));
      if (variant === 1) rows.push(["student", "variant", ...parts.map(({ id }) => id)]);
      // Every other answer is wrong, and so has every slip tried on it.
      const answers = parts.map(({ answer }, i) =>
        (variant + i) % 2 === 0 ? answer : answer.replace(/[1-9]/, (digit) => ((Number(digit) + 3) % 9) + 1),
      );
      rows.push([`student ${variant}`, variant, ...answers]);
    }
    return () => gradeClass(tenProblems(), rows.join("\n"), { seed: 1 });
  },
  variants(variants) {
    return () => {
      let length = 0;
      for (const chunk of streamKey(tenProblems(), { format: "tex", variants, seed: 1 })) length += chunk.length;
      return length;
    };
  },
  canvas: (variants) => () => exportQuiz(tenProblems(), { to: "canvas", variants, seed: 1 }),
  moodle: (variants) => () => exportQuiz(tenProblems(), { to: "moodle", variants, seed: 1 }),
  units(count) {
    return () => {
      for (let i = 0; i < count; i++) {
        const [a, b] = [(i % 997) + 1, Math.floor(i / 997) + 1];
        const unit = `m^${a}*s^-${(b % 900) + 1}*kg^${Math.floor(b / 900) + 1}`;
        sf(`${fresh(1, 9, 6)} ${unit}`)
          .mul("2.0 A")
          .to(`${unit}*mA`)
          .toString();
      }
    };
  },
};

const [job, size] = process.argv.slice(2);
const time = seconds(JOBS[job](Number(size)));
console.log(JSON.stringify({ time, peak: process.resourceUsage().maxRSS / 1000, kept: heapMegabytes() }));
