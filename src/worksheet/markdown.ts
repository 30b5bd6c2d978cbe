import MarkdownIt from "markdown-it";

/** HTML stays text. Indenting makes no code block, since people indent prose and `calc` blocks freely. Pictures would need files or the network. */
export const markdown = new MarkdownIt({ html: false }).disable(["code", "image"]);

export type Token = ReturnType<typeof markdown.parse>[number];
