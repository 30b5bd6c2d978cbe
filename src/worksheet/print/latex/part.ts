// One part as LaTeX: what it asks, and then room to write or its key.
import { limitSentence } from "../../../steps/solution-text.js";
import type { Solution } from "../../../steps/worked-solution.js";
import type { Key, Prompt } from "../../kinds/kind.js";
import { choiceLetter } from "../../kinds/mark-choice.js";
import type { Passage } from "../../passage.js";
import { CHOOSE_SEVERAL, columnsFor, ruledLinesIn } from "../format.js";
import type { PaperPart } from "../paper.js";
import type { PassageWriter } from "../passage-writer.js";

function solutionLatex(solution: Solution): string {
  // A part's letter stands beside the first row of its first step.
  const topAligned = (latex: string): string => latex.replace(/^\\begin\{aligned\}/, "$&[t]");
  const steps = solution.steps.map(({ latex }, i) => `\\step{${i === 0 ? topAligned(latex) : latex}}\n`).join("");
  const limit = limitSentence(solution, ({ latex }) => `\\mbox{$${latex}$}`);
  return `${steps}\\result{${solution.result.latex}}{${limit}}\n`;
}

function shortAnswerLatex({ answer, reason }: Key, { inline }: PassageWriter): string {
  return `{\\bfseries\\boldmath ${inline(answer!)}}${reason ? `{\\small: ${inline(reason)}}` : ""}`;
}

function keyLatex(key: Key, writer: PassageWriter): string {
  const { reason, solution, model, right } = key;
  if (model) return `\\slshape ${writer.block(model)}`;
  if (solution && !reason) return solutionLatex(solution);
  return right && !reason ? "" : `\\raggedright ${shortAnswerLatex(key, writer)}\n`;
}

function choicesLatex(prompt: Prompt, key: Key | undefined, { inline }: PassageWriter): string {
  if (prompt.form !== "choices") return "";
  const columns = columnsFor(prompt.choices);
  const choice = (text: Passage, place: number): string => {
    const [letter, isRight] = [`(${choiceLetter(place)})`, key?.right?.includes(place)];
    const start = place % columns === 0 ? "\\choiceRow" : "";
    return `${start}\\choice{${columns}}{${isRight ? `\\ticked{${letter}}` : letter}}{${inline(text)}${isRight ? "~$\\checkmark$" : ""}}%\n`;
  };
  const advice = prompt.takesSeveral ? `\\nopagebreak\\emph{${CHOOSE_SEVERAL}}\n\n` : "";
  return `${advice}${prompt.choices.map(choice).join("")}\n`;
}

function roomLatex({ form, space }: Prompt, label: string = ""): string {
  if (form === "line") return `\\answerLine{${space}cm}{${label}}\n\n`;
  if (form === "ruled") return `${"\\ruledLine".repeat(ruledLinesIn(space))}\n\n`;
  return space > 0 ? `\\room{${space}cm}\n\n` : "";
}

export function partLatex({ label: letter, prompt, key }: PaperPart, writer: PassageWriter): string {
  const label = letter && `\\textbf{(${letter})}`;
  if (prompt.form === "item") {
    const text = `{${label}}{${writer.inline(prompt.text)}}`;
    return key ? `\\drillKey${text}{${shortAnswerLatex(key, writer)}}\n` : `\\drillItem${text}\n${roomLatex(prompt)}`;
  }
  const [choices, answer] = [choicesLatex(prompt, key, writer), key && keyLatex(key, writer)];
  const isLabelAbove = label && (choices || (!key && prompt.form === "ruled"));
  const above = (isLabelAbove ? `${label}\n\n` : "") + choices;
  if (!key) return above + roomLatex(prompt, label);
  return answer ? `${above}\\begin{solution}{${isLabelAbove ? "" : label}}\n${answer}\\end{solution}\n` : above;
}
