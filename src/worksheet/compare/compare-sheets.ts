// Finds the parts that are no longer as students had them. Rewording a question, or mending its key, is no such change.
import type { Literal } from "../../language/syntax.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { checkWhole } from "../../support/options.js";
import { type Posed, type Variant, variantOf } from "../draw/variant.js";
import { emptyBoard } from "../kinds/kind.js";
import { type Prose, typedText } from "../read/prose.js";
import { type SheetOptions, readSheet, seedOf } from "../read/read-sheet.js";
import { type Part, type Problem, type Sheet, partsOf, textsOf } from "../sheet.js";
import { type Given, changeOfGivens, inPrintedOrder, literalsOf, namedGivens, typedGivens } from "./givens.js";
import { changeOfPrompt } from "./prompts.js";

/** Options of {@link compareSheets}. */
export interface CompareOptions extends Pick<SheetOptions, "fileName"> {
  /** How many variants were handed out. The default is 1. */
  readonly variants?: number;
  /** Used where neither text has a seed of its own. */
  readonly seed?: string | number;
  /** Called after each variant. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** A part that students would now be asked with other values or choices. */
export interface ChangedPart {
  /** `2` or `3a`. */
  readonly id: string;
  /** The variants in which it differs. */
  readonly variants: readonly number[];
  /** What differs in the first of them, such as "m was 25.0 g, and is now 31.5 g". */
  readonly example: string;
}

/** What {@link compareSheets} returns. */
export interface SheetChanges {
  /** The seed that the students had, if the sheet now has another. */
  readonly seed: string | undefined;
  /** The ids that the parts had which are now elsewhere, replaced or gone. */
  readonly moved: readonly string[];
  readonly changed: readonly ChangedPart[];
}

/** A part, with what tells it from the others. */
interface Asked {
  readonly part: Part;
  readonly problem: Problem;
  readonly title: string;
  readonly question: string;
}

function askedIn({ problems }: Sheet): Asked[] {
  return problems.flatMap((problem) =>
    partsOf(problem).map((part) => ({ part, problem, title: typedText(problem.title), question: part.asked.trim() })),
  );
}

/** The part that now has the same id, unless it is another question. */
function successorOf(earlier: Asked, allThen: readonly Asked[], allNow: readonly Asked[]): Asked | undefined {
  const later = allNow.find(({ part }) => part.id === earlier.part.id);
  const isSame = (one: Asked, other: Asked): boolean => one.title === other.title && one.question === other.question;
  if (!later || isSame(earlier, later)) return later;
  const isReplaced = later.title !== earlier.title && later.question !== earlier.question;
  const hasMoved = allThen.some((each) => isSame(each, later)) || allNow.some((each) => isSame(each, earlier));
  return isReplaced || hasMoved ? undefined : later;
}

/** The texts that students have read when they come to a part, by the number of the problem that each is in. */
function textsBefore({ part, problem }: Asked, { preamble, problems }: Sheet): [number, Prose][] {
  const shared = [preamble, ...problems.filter((each) => partsOf(each).length === 0)];
  const groups = problem.groups.slice(0, problem.groups.findIndex(({ parts }) => parts.includes(part)) + 1);
  const own = textsOf({ ...problem, groups });
  return [
    ...shared.flatMap((each) => textsOf(each).map((text): [number, Prose] => [each.number, text])),
    ...own.map((text): [number, Prose] => [problem.number, text]),
  ];
}

function drawnProblem({ preamble, problems }: Variant, number: number): Posed {
  return problems[number - 1] ?? preamble;
}

/** Gives a part's givens in any variant. The numbers that are typed into its text are found once. */
function givensFinder(asked: Asked, sheet: Sheet, literals: readonly Literal[]): (variant: Variant) => Given[] {
  const texts = textsBefore(asked, sheet);
  const typed = texts.flatMap(([, text]) => typedGivens(text, literals));
  return (variant) =>
    inPrintedOrder([...typed, ...texts.flatMap(([number, text]) => namedGivens(text, drawnProblem(variant, number)))]);
}

/** Gives what differs in one variant of a part, if anything does. */
function changeFinder(
  earlier: Asked,
  later: Asked,
  then: Sheet,
  now: Sheet,
): (before: Variant, after: Variant) => string | undefined {
  const literals = literalsOf([then.preamble, earlier.problem, now.preamble, later.problem]);
  const [givensThen, givensNow] = [givensFinder(earlier, then, literals), givensFinder(later, now, literals)];
  return (before, after) => {
    const [had, has] = [givensThen(before), givensNow(after)];
    const asWas = drawnProblem(before, earlier.problem.number).questions.get(earlier.part)!;
    const asIs = drawnProblem(after, later.problem.number).questions.get(later.part)!;
    const change = changeOfGivens(had, has) ?? changeOfPrompt(asWas.prompt, asIs.prompt);
    if (change || (earlier.question === later.question && had.length >= has.length)) return change;
    // New words with the same answer are a rewording, and a new answer to the same words is a mended key.
    const [keyThen, keyNow] = [asWas, asIs].map(({ key }) => key(emptyBoard(undefined)).text);
    return keyThen === keyNow ? undefined : "both the question and its answer have changed";
  };
}

/**
 * Compares a worksheet as it was handed out with the same worksheet now, in each variant that students had. If anything
 * is moved or changed, today's key and marks are wrong for them.
 *
 * @throws {@link WorksheetError} with the mistakes of either text.
 */
export function compareSheets(
  handedOut: string | Uint8Array,
  current: string | Uint8Array,
  options: CompareOptions = {},
): SheetChanges {
  const { fileName, variants = 1, onProgress } = options;
  checkWhole("the number of variants", variants, 1, LIMITS.variants);
  const [then, now] = [readSheet(handedOut, { fileName }), readSheet(current, { fileName })];
  const seedNow = now.settings.seed ?? seedOf(now, options) ?? "0";
  const seedThen = then.settings.seed ?? seedNow;
  const [allThen, allNow] = [askedIn(then), askedIn(now)];
  const pairs = allThen.map((earlier) => ({ earlier, later: successorOf(earlier, allThen, allNow) }));
  const kept = pairs.flatMap(({ earlier, later }) =>
    later ? { id: earlier.part.id, changeIn: changeFinder(earlier, later, then, now) } : [],
  );
  const changed = new Map<string, { id: string; variants: number[]; example: string }>();
  const total = then.isRandom || now.isRandom ? variants : 1;
  for (let number = 1; number <= total; number++) {
    const before = resultOrError(() => variantOf(then, seedThen, number));
    // A variant that had a mistake cannot have been handed out.
    if (before instanceof SigFloatError) continue;
    const after = variantOf(now, seedNow, number);
    for (const { id, changeIn } of kept) {
      const example = changeIn(before, after);
      if (example === undefined) continue;
      if (!changed.has(id)) changed.set(id, { id, variants: [], example });
      changed.get(id)!.variants.push(number);
    }
    onProgress?.(number, total);
  }
  return {
    seed: then.isRandom && seedThen !== seedNow ? seedThen : undefined,
    moved: pairs.flatMap(({ earlier, later }) => (later ? [] : earlier.part.id)),
    changed: kept.flatMap(({ id }) => changed.get(id) ?? []),
  };
}
