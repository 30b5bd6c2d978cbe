// What the buttons insert. Each works as it stands, so that the teacher changes a question and need not build one.

export interface Snippet {
  readonly label: string;
  readonly hint: string;
  /** Without one, it goes on with the problem at the cursor. */
  readonly title?: string;
  readonly body: string;
}

function block(opening: string, ...lines: string[]): string {
  return ["```" + opening, ...lines, "```"].join("\n");
}

function paragraphs(...each: string[]): string {
  return each.join("\n\n");
}

export const SNIPPETS: readonly Snippet[] = [
  {
    label: "Calculation",
    hint: "A problem with its own numbers in each version, and a worked answer",
    title: "Density",
    body: paragraphs(
      "A stone of {{m}} has a volume of {{V}}. What is its density?",
      block("calc", "m = random(20.0 g, 30.0 g)", "V = 9.50 mL", "density = m / V"),
    ),
  },
  {
    label: "Next part",
    hint: "Part (b) of the problem at the cursor, which can use the values of part (a)",
    body: paragraphs("Convert 2.50 L to millilitres.", block("calc", "2.50 L to mL")),
  },
  {
    label: "Multiple choice",
    hint: "Choices that you list; put an x in the right one",
    title: "Units",
    body: paragraphs(
      "Which of these is a unit of energy?",
      block("choices shuffle=true", "- [x] the joule", "- [ ] the watt", "- [ ] the newton", "- [ ] the pascal"),
    ),
  },
  {
    label: "Computed choices",
    hint: "A calculation whose wrong choices come from common slips",
    title: "Kinetic energy",
    body: paragraphs(
      "A ball of {{m}} moves at {{v}}. What is its kinetic energy?",
      block("calc choices=4", "m = 0.450 kg", "v = random(12.0 m/s, 25.0 m/s)", "E = 1/2 * m * v^2 to J"),
    ),
  },
  {
    label: "Short answer",
    hint: "A word or a formula; list each answer that you accept",
    title: "A change of state",
    body: paragraphs("What is the change from solid to liquid called?", block("answer", "melting", "fusion")),
  },
  {
    label: "Written",
    hint: "Ruled lines for the student, and a model answer in the key; you mark it",
    title: "Explain",
    body: paragraphs("Why does ice float on water?", block("written points=3", "Ice is less dense than liquid water.")),
  },
  {
    label: "Drill",
    hint: "A list of short exercises, one on each line",
    title: "Quick checks",
    body: block("drill", "sigfigs(0.04030 g)", "round(3.657, 2)", "scientific(0.000450 m)", "4.5 min to s"),
  },
  {
    label: "Blanks",
    hint: "Several values to fill in, from one calculation",
    title: "A rectangle",
    body: paragraphs(
      "A card is {{a}} by {{b}}. Its area is {{?area}}, and its perimeter is {{?perimeter}}.",
      block("calc", "a = random(10.0 cm, 15.0 cm)", "b = 7.5 cm", "area = a * b", "perimeter = 2 * (a + b)"),
    ),
  },
  {
    label: "Pick a row",
    hint: "A table from which each version draws one row",
    title: "A salt",
    body: paragraphs(
      block("pick", "| name | salt |", "| --- | --- |", "| sodium chloride | NaCl |", "| calcium chloride | CaCl2 |"),
      "How many moles are in 12.0 g of {{name}}?",
      block("calc", "12.0 g {{salt}} to mol"),
    ),
  },
];

export const NEW_SHEET: string = `${paragraphs(
  "---\ntitle: My test\nfields: [Name, Date]\n---",
  `## ${SNIPPETS[0]!.title!}`,
  SNIPPETS[0]!.body,
)}\n`;
