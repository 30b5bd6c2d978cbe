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
  const sample = gasInput();
  const answers = Object.values(contenders).map((run) => parseFloat(run(sample)));
  if (answers.some((answer) => !(Math.abs(answer / answers[0] - 1) < 2e-3)))
    throw new Error(`the answers differ: ${answers}`);
  return race(gasInput, 300, contenders);
}

function language() {
  const scope = new Map([["R", math.unit("8.31446261815324 J / (mol K)")]]);
  return race(gasInput, 200, {
    sigfloat: ({ text }) => evaluate(text).toString(),
    "math.evaluate": ({ text }) => math.evaluate(text, scope).format(4),
  });
}

function oneProduct() {
  const input = () => {
    const { P, V } = gasInput();
    return { a: sf(P), b: sf(V), x: math.unit(P), y: math.unit(V) };
  };
  return race(input, 1000, { sigfloat: ({ a, b }) => a.mul(b), "mathjs Unit": ({ x, y }) => x.multiply(y) });
}

function acidity() {
  return race(() => `${fresh(1, 9.99, 5)}e-4`, 15, {
    sigfloat: (text) => sf(text).log10().neg().toString(),
    "decimal.js": (text) => Bare.log10(text).neg().toFixed(6),
  });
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
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

/** Each comparison: the work, its times in microseconds, and the target for each peer that has one. */
export function* comparisons() {
  yield ["Gas law by methods", gasLaw(), { unitmath: 1, "decimal.js": 2.5 }];
  yield ["Gas law by `evaluate`", language(), { "math.evaluate": 0.45 }];
  yield ["One `mul`", oneProduct(), { "mathjs Unit": 0.5 }];
  yield ["A pH", acidity(), { "decimal.js": 1.2 }];
  yield ["The command", startUp(), { "node -e 0": 2.6 }];
}
