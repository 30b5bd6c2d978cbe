// The lines on the board for `solve`: the equations, the algebra, and which solution was taken.
import type { Algebra, Candidate, Curve } from "../../language/evaluate/solve/algebra.js";
import { decidingUnknown } from "../../language/evaluate/solve/choose.js";
import { degreeOf } from "../../language/evaluate/solve/polynomial.js";
import { quantitiesOf } from "../../language/evaluate/value.js";
import type { Outcome } from "../../language/outcome.js";
import { type Solve, nodesOf, sidesOf } from "../../language/syntax.js";
import { asPrinted, toFigures } from "../../number/measure.js";
import { type Quantity, withMeasure } from "../../quantity/quantity.js";
import { type Board, type Step, equated, numeric, symbolic } from "../board.js";
import { BINDING, type Box, remarked, row, wordsBox } from "../box.js";
import { startOf } from "../chemistry/chain-box.js";
import { chainStep } from "../chemistry/stoichiometry-steps.js";
import { type Typesetter, expressionBox } from "../expression-box.js";
import { derivation, listing, stacked } from "../lines.js";
import { unroundedBox } from "../quantity-box.js";
import { symbolBox } from "../symbols.js";
import { nameBox } from "../value-box.js";
import { componentTables } from "../vectors/component-table.js";
import { adaptConstants, vectorWorking, working } from "../working.js";
import { collectedSides, isPlainOne, polynomialBox } from "./polynomial-box.js";
import { rootSteps } from "./root-steps.js";

/** Equations that no formula solved. */
interface Solved {
  readonly statement: Solve;
  /** The value of each unknown. */
  readonly solution: readonly Quantity[];
  readonly board: Board;
}

function equationSteps(equations: readonly (readonly [Box, Box])[]): Step[] {
  return stacked(equations).map((lines) => ({ kind: "equation", ...lines }));
}

function asTyped({ equations }: Solve, setter: Typesetter): Step[] {
  return equationSteps(equations.map(({ left, right }) => [expressionBox(left, setter), expressionBox(right, setter)]));
}

function listed({ statement, solution, board }: Solved): Box[] {
  return solution.map((value, i) => equated(symbolBox(statement.unknowns[i]!), unroundedBox(value, board.style)));
}

/** The algebra is done in exact numbers, which are shown to the figures of its `result`. */
function asPreciseAs(result: Quantity, exact: Quantity): Quantity {
  const { value } = exact.measure;
  return value.isZero() ? exact : withMeasure(exact, toFigures(value, asPrinted(result.measure).figures));
}

function shownAt({ point }: Candidate, index: number, { solution }: Solved): Quantity {
  return asPreciseAs(solution[index]!, point[index]!);
}

function setAside({ candidates }: Algebra, free: number, solved: Solved): Step[] {
  const { statement, board } = solved;
  const real = candidates.filter(({ objection }) => objection !== "divides by zero").map(({ point }) => point);
  const deciding = statement.between ? statement.unknowns.length - 1 : decidingUnknown(real);
  const valueBox = (candidate: Candidate, index: number): Box =>
    equated(symbolBox(statement.unknowns[index]!), unroundedBox(shownAt(candidate, index, solved), board.style));
  return candidates.flatMap((candidate): Step[] => {
    const { objection } = candidate;
    if (!objection) return [];
    const isOwnFault = deciding === free || objection === "divides by zero";
    const reason = isOwnFault
      ? [wordsBox(` is set aside: it ${objection}`)]
      : [wordsBox(" is set aside: "), valueBox(candidate, deciding), wordsBox(` ${objection}`)];
    return [
      { kind: "conclusion", ...derivation(undefined, [row([valueBox(candidate, free), ...reason], BINDING.sum)]) },
    ];
  });
}

function singleUnknownSteps(algebra: Algebra, { free, polynomial }: Omit<Curve, "line">, solved: Solved): Step[] {
  const { statement, board } = solved;
  const reduced = {
    polynomial,
    names: statement.unknowns,
    free,
    unit: algebra.units[free]!,
    roots: algebra.candidates.map((candidate) => shownAt(candidate, free, solved)),
    takenLetters: new Set(nodesOf(statement).flatMap((node) => (node.kind === "name" ? node.name : []))),
  };
  return [...rootSteps(reduced, board.style), ...setAside(algebra, free, solved)];
}

function systemSteps(algebra: Algebra, solved: Solved): Step[] {
  const { polynomials, curve } = algebra;
  const [{ unknowns }, { style }] = [solved.statement, solved.board];
  const collected = equationSteps(polynomials.map((each) => collectedSides(each, unknowns, style)));
  if (!curve) return collected;
  const substitutions = curve.line.flatMap((terms, i): [Box, Box][] => {
    const shown = terms.map((term) =>
      isPlainOne(term.coefficient)
        ? term
        : { ...term, coefficient: asPreciseAs(solved.solution[i]!, term.coefficient) },
    );
    return i === curve.free ? [] : [[symbolBox(unknowns[i]!), polynomialBox(shown, unknowns, style)]];
  });
  return [...collected, ...equationSteps(substitutions), ...singleUnknownSteps(algebra, curve, solved)];
}

function algebraSteps(algebra: Algebra | undefined, solved: Solved): Step[] {
  const found = listed(solved);
  if (!algebra)
    return [{ kind: "calculation", ...listing(found.with(-1, remarked(found.at(-1)!, "solved numerically"))) }];
  const [only, second] = algebra.polynomials;
  const isSingle = only && !second && degreeOf(only) > 0;
  const steps = isSingle
    ? singleUnknownSteps(algebra, { free: 0, polynomial: only }, solved)
    : systemSteps(algebra, solved);
  const isFinal =
    isSingle &&
    algebra.candidates.length === 1 &&
    algebra.candidates[0]!.point[0]!.unit.key === solved.solution[0]!.unit.key;
  return isFinal ? steps : [...steps, { kind: "calculation", ...listing(found) }];
}

function foundSteps(algebra: Algebra | undefined, solved: Solved): Step[] {
  const { statement, board } = solved;
  for (const { left, right } of statement.equations)
    adaptConstants(right, adaptConstants(left, board.values.unitAt(right), board), board);
  const steps = [
    ...asTyped(statement, symbolic(board)),
    ...sidesOf(statement.equations).flatMap((side) => componentTables(side, board)),
    ...asTyped(statement, numeric(board)),
    ...algebraSteps(algebra, solved),
  ];
  // An equation may already be in the form that a step would give it.
  return steps.filter(({ text }, i) => steps.findIndex((earlier) => earlier.text === text) === i);
}

export function solveSteps(statement: Solve, outcome: Outcome, board: Board): Step[] {
  const { formula, value, alsoSets, algebra, byComponents } = outcome;
  const own = board.values.workingOf(statement);
  const crossing = own?.kind === "crossing" ? own : undefined;
  const root = crossing ? startOf(crossing) : quantitiesOf(value)[0]!;
  const chain = crossing ? [chainStep(crossing, undefined, board)] : [];
  if (!formula) {
    const solution = [...[...(alsoSets?.values() ?? [])].flatMap(quantitiesOf), root];
    const ofVectors = byComponents ? asTyped(statement, symbolic(board)) : [];
    return [...ofVectors, ...foundSteps(algebra, { statement: byComponents ?? statement, solution, board }), ...chain];
  }
  const lines = value.kind === "vector" ? vectorWorking(formula, value, board) : working(formula, root, board);
  const symbols = symbolic(board);
  // The unknown has no value in the equation to tell that it is a vector.
  const replace: Typesetter["replace"] = (node) =>
    node.kind === "name" && node.name === statement.name ? nameBox(node.name, value) : symbols.replace(node);
  return [
    ...(formula === statement.equations[0]!.right ? [] : asTyped(statement, { ...symbols, replace })),
    ...componentTables(formula, board),
    { kind: "calculation", ...derivation(nameBox(statement.name, value), lines) },
    ...chain,
  ];
}
