import { expect, test } from "vitest";
import { warningsOf } from "../../helpers/sheets.js";

const { raw } = String;
const AS_TEXT = "this is printed as text; put math between $ or $$";
const DROPPED = "the table's header has no column for this cell, so it is not printed";

test.each([
  ["See\n![the ramp][1]", ["3: this is printed as text; write a picture as ![words](file.png)"]],
  ['<img src="a.png">', ["2: this is printed as text; write a picture as ![words](file.png)"]],
  [raw`So \(x\).`, [`2: ${AS_TEXT}`]],
  ["\\[\ny = x\n\\]", [`2: ${AS_TEXT}`]],
  [raw`\begin{align*} x \end{align*}`, [`2: ${AS_TEXT}`]],
  [raw`\[H+\] = 2, $\begin{matrix} \text{\(x\)} \end{matrix}$ and ${"`"}\(x\)${"`"}`, []],
  ["a|b\n-|-\n1|2\n|1|2||lost|\n\nc|d|e\n-|-|-\n1|2|3", [`5: ${DROPPED}`]],
  ["> |a|b|\n> |-|-|\n> |$|x|$|1 \\| 2| |", []],
])("%j", (text, warnings) => expect(warningsOf(`## A\n${text}`)).toEqual(warnings));
