// The same work in sigfloat and in its peers.
import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import Decimal from "decimal.js";
import { buildSync } from "esbuild";
import Qty from "js-quantities";
import { all, create } from "mathjs";
import { evaluate, sf } from "sigfloat";
import { R } from "sigfloat/constants";
import unitmath from "unitmath";
import { freshNumbers, median, race, seconds } from "./timing.js";

const math = create(all);
const bigMath = create(all, { number: "BigNumber", precision: R.value.constructor.precision });
const fresh = freshNumbers();
const Bare = Decimal.clone({ precision: R.value.constructor.precision });

function gasInput() {
  const [p, v, t] = [fresh(700, 800, 1), fresh(1, 9, 3), fresh(250, 350, 2)];
  return { p, v, t, P: `${p} mmHg`, V: `${v} L`, T: `${t} K`, text: `${p} mmHg * ${v} L / (R * ${t} K) to mol` };
}

function gasLaw() {
  const gasText = "8.31446261815324 J / (mol K)";
  const [bareR, unitmathR, mathR] = [new Bare(R.value), unitmath("8.31446261815324 J / mol K"), math.unit(gasText)];
  const [joules, qtyR] = [new Bare(101.325).div(760), Qty("8.31446261815324 J/mol*degK")];
  const contenders = {
    sigfloat: ({ P, V, T }) =>
      sf(P)
        .mul(sf(V))
        .div(R.mul(sf(T)))
        .to("mol")
        .toString(),
    "decimal.js": ({ p, v, t }) =>
      new Bare(p)
        .times(new Bare(v))
        .div(bareR.times(new Bare(t)))
        .times(joules)
        .toPrecision(4),
    unitmath: ({ P, V, T }) =>
      unitmath(P)
        .mul(unitmath(V))
        .div(unitmathR.mul(unitmath(T)))
        .to("mol")
        .toString({ precision: 4 }),
    "js-quantities": ({ P, V, t }) =>
      Qty(P)
        .mul(Qty(V))
        .div(qtyR.mul(Qty(`${t} degK`)))
        .to("mol")
        .toString(),
    mathjs: ({ P, V, T }) =>
      math
        .divide(math.multiply(math.unit(P), math.unit(V)), math.multiply(mathR, math.unit(T)))
        .to("mol")
        .format(4),
  };
  checkAgreement(contenders, gasInput());
  return race(gasInput, 300, contenders);
}

/** Each is a new text every time, and the same for all. The number beside it is the target, as a ratio to mathjs on floats. */
const CALCULATIONS = [
  ["`sqrt(2 * 9.80 m/s^2 * x m)`", 1, () => `sqrt(2 * 9.80 m/s^2 * ${fresh(1, 99, 3)} m)`],
  ["`x N * sin(y deg)`", 1.25, () => `${fresh(10, 99, 2)} N * sin(${fresh(5, 85, 2)} deg)`],
  ["`x g * exp(-y)`", 1.25, () => `${fresh(10, 99, 2)} g * exp(-${fresh(0.1, 5, 4)})`],
  [
    "`atan(x / y) to deg`",
    2,
    () => `atan(${fresh(1, 9, 3)} / ${fresh(2, 8, 3)}) to deg`,
    (text) => text.replace(") to", ") rad to"),
  ],
  ["`-log(x)`", 2.5, () => `-log(${fresh(1, 9.99, 4)}e-4)`, (text) => text.replace("log", "log10")],
  ["`10^-x`", 2.5, () => `10^-${fresh(1, 13, 4)}`],
];

const asOnePiece = (text) => JSON.parse(JSON.stringify(text));

function checkAgreement(contenders, sample) {
  const answers = Object.values(contenders).map((run) => parseFloat(run(sample)));
  if (answers.some((answer) => !(Math.abs(answer / answers[0] - 1) < 6e-3)))
    throw new Error(`the answers differ: ${answers}`);
}

/** `inMathjs` respells a text that mathjs would read in another way. */
function language(newText, inMathjs = (text) => text) {
  const evaluator = (instance) => {
    const scope = new Map([["R", instance.evaluate("8.31446261815324 J / (mol K)")]]);
    return ({ theirs }) => instance.format(instance.evaluate(theirs, scope), 4);
  };
  const contenders = {
    sigfloat: ({ ours }) => evaluate(ours).toString(),
    "math.evaluate": evaluator(math),
  };
  const input = () => {
    // V8 joins the pieces of a template when it is first read, for which the first contender would pay alone.
    const text = newText();
    return { ours: asOnePiece(text), theirs: asOnePiece(inMathjs(text)) };
  };
  const withBigNumbers = { ...contenders, "on BigNumber": evaluator(bigMath) };
  checkAgreement(withBigNumbers, input());
  return race(input, 60, withBigNumbers);
}

function weakAcid() {
  const input = () => ({
    gas: gasInput().text,
    acid: `solve x^2 / (${fresh(0.05, 0.5, 4)} - x) = 1.8e-5 for x between 0 and 0.04`,
  });
  return race(input, 40, {
    sigfloat: ({ acid }) => evaluate(acid).toString(),
    "our gas law": ({ gas }) => evaluate(gas).toString(),
  });
}

function oneProduct() {
  const input = () => {
    const { P, V } = gasInput();
    return { a: sf(P), b: sf(V), x: math.unit(P), y: math.unit(V) };
  };
  return race(input, 1000, { sigfloat: ({ a, b }) => a.mul(b), "mathjs Unit": ({ x, y }) => x.multiply(y) });
}

/** In an empty environment, since settings such as extra certificates slow every start of Node and flatter the ratio. */
function startUp() {
  const launch = (...args) =>
    seconds(() => {
      if (spawnSync(process.execPath, args, { env: {} }).status !== 0) throw new Error(`node ${args[0]} failed`);
    }) * 1e6;
  const pairs = Array.from({ length: 31 }, () => [launch("dist/bin/sigfloat.cjs", gasInput().text), launch("-e", "0")]);
  return { sigfloat: median(pairs.map(([ours]) => ours)), "node -e 0": median(pairs.map(([, bare]) => bare)) };
}

/** What a page loads for `export WHAT from "sigfloat"`, minified and gzipped. */
export function kilobytes(what) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${what} from "sigfloat"`, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

/** Each comparison: the work, its times in microseconds, and the target for each peer that has one. */
export function* comparisons() {
  yield ["Gas law by methods", gasLaw(), { unitmath: 1, "decimal.js": 2.5 }];
  yield ["Gas law by `evaluate`", language(() => gasInput().text), { "math.evaluate": 0.45 }];
  yield ["One `mul`", oneProduct(), { "mathjs Unit": 0.5 }];
  for (const [work, target, newText, inMathjs] of CALCULATIONS)
    yield [work, language(newText, inMathjs), { "math.evaluate": target }];
  yield ["A weak acid by `solve … between`", weakAcid(), { "our gas law": 8 }];
  yield ["The command", startUp(), { "node -e 0": 2.6 }];
}
