import { type Note, type Rule, SigFloatError, type UnitStyle } from "../src/index.js";
import { valueLatex } from "../src/language/print-value.js";
import { withScope } from "../src/language/program.js";
import { workOutWith } from "../src/steps/work-out.js";
import { solutionHtml } from "../src/worksheet/print/html/part.js";
import { mathHtml } from "../src/worksheet/print/html/text.js";
import { type Message, element, showMessages } from "./page.js";

let answerLatex = "";

export function updateCalculation(): void {
  const text = element("calculation").value;
  const units = element("units").value as UnitStyle;
  let messages: Message[] = [];
  let steps = "";
  answerLatex = "";
  try {
    if (text.trim() !== "") {
      const onNote = ({ level, message, span }: Note): unknown => messages.push({ level, text: message, span });
      const options = { units, rule: element("rule").value as Rule, strikesTypedUnits: true, onNote };
      const [solution, { value }] = withScope({}, options, (interpreter, filled) =>
        workOutWith(text, interpreter, filled),
      );
      answerLatex = valueLatex(value, { units });
      steps = solutionHtml(solution);
    }
  } catch (thrown) {
    if (!(thrown instanceof SigFloatError)) throw thrown;
    messages = [{ level: "error", text: thrown.message, span: thrown.span }];
  }
  element("answer").innerHTML = answerLatex && mathHtml(`\\displaystyle ${answerLatex}`, false);
  element("steps").innerHTML = steps;
  element("copy").disabled = answerLatex === "";
  element("copied").textContent = "";
  showMessages("calculation", messages);
}

export async function copyLatex(): Promise<void> {
  try {
    await navigator.clipboard.writeText(answerLatex);
    element("copied").textContent = "Copied";
  } catch {
    // The browser may refuse, but the text can still be selected.
    element("copied").textContent = answerLatex;
  }
}
