import MarkdownIt from "markdown-it";

type Markdown = InstanceType<typeof MarkdownIt>;

const DEFINITION = /^\[[^\]]+\]:\s*(?<target>\S*)/;
const LOOKS_LIKE_ADDRESS = /^[<#/]|^[a-z]+:|[a-z]\.[a-z]{2}/i;

/** Markdown would take "[HCl]: 0.10" for the definition of a link, and print nothing. */
function keepLinesThatAreNoLinks(parser: Markdown): void {
  const paragraph = parser.block.ruler.getRules("").at(-1)!;
  parser.block.ruler.before("reference", "not_a_reference", (state, line, endLine, isLookingAhead) => {
    const text = state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);
    const target = DEFINITION.exec(text)?.groups?.target;
    return target !== undefined && !LOOKS_LIKE_ADDRESS.test(target) && paragraph(state, line, endLine, isLookingAhead);
  });
}

/** HTML stays text. Indenting makes no code block, since people indent prose freely. Pictures would need files or the network. */
export function newMarkdown(): Markdown {
  return new MarkdownIt({ html: false }).disable(["code", "image"]).use(keepLinesThatAreNoLinks);
}

export const markdown = newMarkdown();

export type Token = ReturnType<typeof markdown.parse>[number];
