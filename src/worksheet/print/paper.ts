// One variant as it is printed. On the students' copy no answer gets this far, so no format can leak one.
import { pointsOf } from "../../grading/specification.js";
import { type UsedConstant, withoutRepeats } from "../../steps/worked-solution.js";
import type { Posed, Variant } from "../draw/variant.js";
import { type Key, type Prompt, type Task, emptyBoard } from "../kinds/kind.js";
import type { Passage } from "../passage.js";
import type { Group, Part } from "../sheet.js";

export interface PaperPart {
  readonly id: string;
  readonly kind: Task["kind"];
  /** Its letter, unless the text above it has that or the problem has no other part. */
  readonly label: string;
  readonly points: number;
  readonly prompt: Prompt;
  /** Absent from the students' copy. */
  readonly key: Key | undefined;
}

export interface PaperGroup {
  readonly text: Passage;
  readonly parts: readonly PaperPart[];
}

export interface PaperProblem {
  readonly number: number;
  readonly title: Passage;
  readonly groups: readonly PaperGroup[];
  readonly closing: Passage;
}

export interface Paper {
  /** Undefined for a table of all variants. */
  readonly variant: number | undefined;
  /** The sheet's `#` heading. */
  readonly title: Passage;
  readonly introduction: Passage;
  readonly problems: readonly PaperProblem[];
  readonly constants: readonly UsedConstant[];
}

interface Printing {
  readonly isKey: boolean;
  readonly canStrike: boolean | undefined;
}

export function partsIn(problems: readonly PaperProblem[]): PaperPart[] {
  return problems.flatMap(({ groups }) => groups.flatMap(({ parts }) => parts));
}

/** The blanks of one text share their room to write, which comes after the last. */
function promptOf(part: Part, { parts }: Group, prompt: Prompt): Prompt {
  if (!part.isBlank || prompt.form !== "line") return prompt;
  const isLast = parts.findLast(({ isBlank, task }) => isBlank && task.kind === part.task.kind) === part;
  return { form: "blank", space: isLast ? prompt.space : 0 };
}

function paperProblem({ problem, scene, questions }: Posed, { isKey, canStrike }: Printing): PaperProblem {
  const board = emptyBoard(canStrike);
  const paperPart = (part: Part, group: Group): PaperPart => {
    const question = questions.get(part)!;
    return {
      id: part.id,
      kind: part.task.kind,
      label: group.isLettered ? "" : part.letter,
      points: pointsOf(part.task.settings),
      prompt: promptOf(part, group, question.prompt),
      key: isKey ? question.key(board) : undefined,
    };
  };
  return {
    number: problem.number,
    title: scene.fill(problem.title, isKey),
    groups: problem.groups.map((group) => ({
      text: scene.fill(group.text, isKey),
      parts: group.parts.map((part) => paperPart(part, group)),
    })),
    closing: scene.fill(problem.closing, isKey),
  };
}

export function paperOf({ number, preamble, problems: posed }: Variant, printing: Printing): Paper {
  const { title, closing: introduction } = paperProblem(preamble, printing);
  const problems = posed.map((each) => paperProblem(each, printing));
  const constants = withoutRepeats(partsIn(problems).flatMap(({ key }) => key?.solution?.constants ?? []));
  return { variant: number, title, introduction, problems, constants };
}
