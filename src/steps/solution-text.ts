// A worked solution on its own, outside any document.
import type { Typeset } from "./lines.js";
import type { Solution } from "./worked-solution.js";

const MOST_NAMED = 4;

/** The sentence under an answer, where `math` says how a format writes math. */
export function limitSentence({ significance, limitedBy }: Solution, math: (piece: Typeset) => string): string {
  const all =
    limitedBy.length > MOST_NAMED ? [...limitedBy.slice(0, MOST_NAMED - 1).map(math), "others"] : limitedBy.map(math);
  const list = all.length > 1 ? `${all.slice(0, -1).join(", ")} and ${all.at(-1)!}` : all[0];
  return `${significance[0]!.toUpperCase()}${significance.slice(1)}${list === undefined ? "" : `, limited by ${list}`}.`;
}

/** The steps and the boxed answer. */
export function displaysOf({ steps, result }: Solution): string[] {
  return [...steps.map(({ latex }) => latex), `\\boxed{${result.latex}}`];
}

export function solutionText(solution: Solution): string {
  const answer = `Answer: ${solution.result.text}\n${limitSentence(solution, ({ text }) => text)}`;
  const constants = solution.constants.map(({ text, name }) => `${text} (${name})`).join("\n");
  return [...solution.steps.map(({ text }) => text), answer, constants].filter(Boolean).join("\n\n");
}

export function solutionLatex(solution: Solution): string {
  const constants = solution.constants.map(({ latex, name }) => `\n$${latex}$ (${name})`);
  return [
    ...displaysOf(solution).map((latex) => `\\[ ${latex} \\]`),
    limitSentence(solution, ({ latex }) => `$${latex}$`),
    ...constants,
  ].join("\n");
}
