// Prints the figures of docs/performance.md. Name "peers", "app" or "scale" to get only one.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { appFigures } from "./app.js";
import { comparisons, kilobytes } from "./peers.js";

const SCALES = [
  ["sum", "Terms of one sum", 5000],
  ["uncertain", "Terms of one sum, each with ±", 5000],
  ["doubt", "Doubtful places in each of ten statements", 100],
  ["balance", "Species in a reaction, each with every element", 40, 60],
  ["grade", "Answers graded", 10_000],
  ["class", "Students with ten answers, half of them wrong", 1000],
  ["variants", "Variants of ten problems, to LaTeX", 1000],
  ["canvas", "Variants of ten problems, to Canvas", 100],
  ["moodle", "Variants of ten problems, to Moodle", 100],
  ["units", "Different values and unit texts", 100_000],
];
const BUNDLES = [
  ["the whole core", "*", 90],
  ["`sf` alone", "{ sf }", 45],
];

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const header = (...cells) => [cells, cells.map(() => "---")].forEach((each) => row(...each));
const duration = (micro) => (micro < 1000 ? `${micro.toPrecision(3)} µs` : `${(micro / 1000).toPrecision(3)} ms`);
const wants = (table) => process.argv.length < 3 || process.argv.includes(table);

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}\n`);

if (wants("peers")) {
  header("Work", "sigfloat", "Peer", "Its time", "Ratio", "Target");
  for (const [work, { sigfloat, ...peers }, targets] of comparisons()) {
    for (const [peer, time] of Object.entries(peers)) {
      const target = targets[peer] ? `${targets[peer]}×${sigfloat / time > targets[peer] ? ", missed" : ""}` : "";
      row(work, duration(sigfloat), peer, duration(time), `${(sigfloat / time).toFixed(2)}×`, target);
    }
  }
  for (const [name, what, most] of BUNDLES) {
    const size = kilobytes(what);
    row(`Bundle of ${name}`, `${size.toFixed(1)} kB`, "", "", "", `${most} kB${size > most ? ", missed" : ""}`);
  }
  console.log();
}

if (wants("app")) {
  const { first, median, slowest, bytes } = await appFigures();
  header("The app", "Measured");
  row("From a key to the preview, median", duration(median * 1000));
  row("The first key", duration(first * 1000));
  row("The slowest key", duration(slowest * 1000));
  row("The file", `${(bytes / 1e6).toFixed(2)} MB`);
  console.log();
}

if (wants("scale")) {
  header("Work", "Size", "Time", "Peak memory", "Heap kept");
  for (const [job, work, usual, large = usual * 10] of SCALES) {
    for (const size of [usual, large]) {
      const { time, peak, kept } = JSON.parse(
        execFileSync(process.execPath, ["--expose-gc", "bench/scale.js", job, size]),
      );
      row(
        work,
        size.toLocaleString("en"),
        `${time.toPrecision(3)} s`,
        `${peak.toFixed(0)} MB`,
        `${kept.toFixed(0)} MB`,
      );
    }
  }
}
