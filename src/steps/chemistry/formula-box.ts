import { type Reaction, type Species, speciesOf, speciesText } from "../../chemistry/reaction/reaction.js";
import { arrowLatex, formulaLatex, speciesLatex } from "../../format/chemistry.js";
import type { Text } from "../../language/evaluate/value.js";
import { BINDING, type Box, box, breakableRow, row } from "../box.js";

export function formulaBox(formula: string): Box {
  return box(formulaLatex(formula), formula);
}

export function speciesBox(species: Species): Box {
  return box(speciesLatex(species), speciesText(species));
}

/** The plus or the arrow before each species but the first. */
export function jointsOf(reaction: Reaction): Box[] {
  const pluses = (side: readonly Species[]): Box[] => side.slice(1).map(() => box(" + ", " + "));
  const arrow = box(arrowLatex(reaction), reaction.isReversible ? " ⇌ " : " → ", BINDING.atom, 5);
  return [box("", ""), ...pluses(reaction.reactants), arrow, ...pluses(reaction.products)];
}

export function writtenBox({ text, reaction }: Text): Box {
  if (!reaction) return formulaBox(text);
  const joints = jointsOf(reaction);
  const terms = speciesOf(reaction).map((species, i) => row([joints[i]!, speciesBox(species)], BINDING.sum));
  return breakableRow(terms, BINDING.sum);
}
