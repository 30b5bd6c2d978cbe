import { unitsWithLettersOf } from "../../units/read/suggest-unit.js";
import { readWord } from "../../units/read/unit-word.js";

const MOST_WORDS = 3;

/** The ways in which a unit such as `KJ/Mol` may have been meant. None if no word of it is a unit in another case. */
export function recasings(unit: string): string[] {
  const pieces = unit.split(/(\p{L}+)/u);
  const choices = pieces.map((piece, i) => {
    const others = i % 2 === 1 && !readWord(piece, 0)?.unit ? unitsWithLettersOf(piece) : [];
    return others.length > 0 ? others : [piece];
  });
  const miscased = choices.filter(([first], i) => first !== pieces[i]).length;
  if (miscased === 0 || miscased > MOST_WORDS) return [];
  return choices.reduce<string[]>(
    (starts, each) => starts.flatMap((start) => each.map((piece) => start + piece)),
    [""],
  );
}
