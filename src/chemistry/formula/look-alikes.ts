// Formulas that are valid, but were probably typed with the digit 0 for O, or a capital I for l.

/** Elements that do come ten or more at a time. */
const IN_TENS = "(?:C|H|O|B|S|F|D)";
const ZERO_INSIDE_COUNT = /(?<=[1-9])0(?=[1-9])/;
const ZERO_ENDS_COUNT = new RegExp(String.raw`(?<=[A-Za-z)][1-9])(?<!${IN_TENS}\d|\)\d)0(?!\d)`);
const HYDRATE = /(?<=[·.*] *\d*H2)0/;

function countOf(element: string, formula: string): number {
  const counts = [...formula.matchAll(new RegExp(`${element}(?![a-z])(\\d*)`, "g"))];
  return counts.reduce((sum, [, digits]) => sum + Number(digits || 1), 0);
}

/** `C2H60`: no carbon compound holds that much hydrogen. */
function hasTooMuchHydrogen(formula: string): boolean {
  return (
    /^(?:[CHN]\d*)+$/.test(formula) && countOf("H", formula) > 2 * countOf("C", formula) + countOf("N", formula) + 4
  );
}

/** Abbreviations that happen to spell elements. */
export const ABBREVIATIONS: Readonly<Record<string, string>> = {
  KHP: "KHC8H4O4",
  HAc: "CH3COOH",
  HOAc: "CH3COOH",
  NaAc: "CH3COONa",
  NaOAc: "CH3COONa",
};

/** The formula that was more likely meant, if there is one. */
export function likelyFormula(formula: string): string | undefined {
  if (formula.includes("CI") && formula !== "CI4") return formula.replaceAll("CI", "Cl");
  const slips = [HYDRATE];
  if (!/O(?![a-z])/.test(formula) && !/^(?:[CHN]\d*)+$/.test(formula)) slips.push(ZERO_INSIDE_COUNT, ZERO_ENDS_COUNT);
  if (hasTooMuchHydrogen(formula) || /^N\d+$/.test(formula)) slips.push(/(?<=[HN]\d+)0(?=\d?$)/);
  const slip = slips.find((pattern) => pattern.test(formula));
  return slip && formula.replace(slip, "O");
}
