// What a student calls a value. A label picks the answer among several, and may show that it answers another question.
import { formulaEnd } from "../../chemistry/formula/formula.js";

/** What the question asks for, as far as the key tells. */
export interface Asked {
  readonly name: string | undefined;
  readonly substance: string | undefined;
}

/** A stretch of an answer that starts with a label, such as `a = F/m = 2.45 m/s^2`. */
interface Assignment {
  readonly name: string;
  readonly text: string;
}

const NAME_AND_SIGN = /(?<![^\s,;])(?<name>[\p{L}[][^\s=≈:,;]*) *[=≈:]/gu;
const WORDS = String.raw`(?:[\p{L}']+ )*?`;
const FIRST_OPENING = new RegExp(`^${WORDS}$`, "u");
const OPENING = new RegExp(`(?:[,;] *|\\. | (?:and|so|then|therefore) )${WORDS}$`, "u");
const ONLY_A_VALUE = /^[^=≈:]*[=≈:] *-?[\d.,]+ *[\p{L}°%/^²³\d ]*$/u;

/** In each list, an answer by one name is no answer for another. */
const RIVALS = [
  ["ph", "poh"],
  ["ka", "kb", "pka", "pkb"],
  ["kc", "kp"],
  ["[h+]", "[oh-]"],
  ["[h3o+]", "[oh-]"],
  ["yield", "error"],
];
const ON_AN_AXIS = /^(.+)[xyz]$/;

const BEFORE_FORMULA = /^|\bof |[([_]/g;
/** More likely a symbol, as `KE` and `V2` are, than a formula. */
const SYMBOL = /^(?:[A-Z]{1,2}|[^HNO]\d|[PT][a-z])$/;

function plainName(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace("−", "-")
    .replace(/[_^{}]/g, "");
}

/** `Vx = 3 m/s Vy = 4 m/s` needs no comma, since the second name is so like the first. */
function isSibling(name: string, earlier: string, between: string): boolean {
  return name.length > 1 && earlier.length > 1 && name[0] === earlier[0] && /^ *-?\d[^ ]*(?: [^ ]+)? $/.test(between);
}

function assignmentsIn(text: string): Assignment[] {
  const starts: { name: string; at: number }[] = [];
  let from = 0;
  for (const { 0: whole, groups, index } of text.matchAll(NAME_AND_SIGN)) {
    const [name, between, earlier] = [groups!.name!, text.slice(from, index), starts.at(-1)?.name];
    const opening = (from === 0 ? FIRST_OPENING.exec(between) : null) ?? OPENING.exec(between);
    if (opening) starts.push({ name, at: from + opening.index });
    else if (earlier && isSibling(name, earlier, between)) starts.push({ name, at: index });
    from = index + whole.length;
  }
  return starts.map(({ name, at }, i) => ({ name, text: text.slice(at, starts[i + 1]?.at) }));
}

/** The formula in a label such as `KCl`, `m(KCl)` or `mass of KCl`. */
function substanceIn(label: string): string | undefined {
  if (/[*/×]/.test(label)) return undefined;
  for (const { 0: before, index } of label.matchAll(BEFORE_FORMULA)) {
    const start = index + before.length;
    const formula = label.slice(start, formulaEnd(label, start) ?? start);
    const isWhole = before !== "" || (formula === label && !SYMBOL.test(label));
    if (formula !== "" && isWhole) return formula;
  }
  return undefined;
}

function mentions(text: string, substance: string): boolean {
  const pieces = text.normalize("NFKD").split(substance);
  return pieces.slice(1).some((after, i) => !/^[\p{L}\d]/u.test(after) && !/[A-Z\d]$/.test(pieces[i]!));
}

/** That of a label, unless the words around it name the substance that was asked for. */
export function otherSubstanceIn(label: string, around: string, asked: string | undefined): string | undefined {
  return asked === undefined || mentions(around, asked) ? undefined : substanceIn(label);
}

/** Whether a label names what is easily taken for the value that was asked for, as pOH is for pH. */
export function isRival(label: string, { name }: Asked): boolean {
  const [given, wanted] = [plainName(label.split(" ").at(-1)!), plainName(name ?? "")];
  const stem = ON_AN_AXIS.exec(wanted)?.[1];
  if (given === wanted) return false;
  if (stem !== undefined && stem === ON_AN_AXIS.exec(given)?.[1]) return true;
  return RIVALS.some((names) => names.includes(given) && names.includes(wanted));
}

/**
 * The stretches of an answer that may give what was asked for: the one that is named for it, or else one for each name that
 * is not of another substance. Undefined if a name has two values.
 */
export function candidatesIn(text: string, { name, substance }: Asked): string[] | undefined {
  const all = assignmentsIn(text);
  if (all.length < 2) return [text];
  const named = [
    all.filter((each) => each.name === name),
    // M is not m, but Vx is vx.
    all.filter((each) => name !== undefined && name.length > 1 && plainName(each.name) === plainName(name)),
    all.filter((each) => otherSubstanceIn(each.name, each.name, substance) === undefined),
    all,
  ].find(({ length }) => length > 0)!;
  // Working may name its result on each line, as long as those lines hold more than a number.
  const lastOfEach = named.filter((each, i) => !named.slice(i + 1).some((later) => later.name === each.name));
  const values = named.filter((each) => each.name === lastOfEach.at(-1)!.name && ONLY_A_VALUE.test(each.text));
  return values.length > 1 ? undefined : lastOfEach.map((each) => each.text.replace(/^[,;.] *|^ \w+ /, ""));
}
