const KATEX_START = /<span class="katex(-display)?">/g;

function endOfSpan(html, start) {
  const tags = /<(\/?)span\b[^>]*>/g;
  tags.lastIndex = start;
  let depth = 0;
  do depth += tags.exec(html)[1] ? -1 : 1;
  while (depth > 0);
  return tags.lastIndex;
}

/** Puts the TeX that KaTeX was given in place of its markup, between dollar signs. */
export function withMathAsTex(html) {
  let [text, done] = ["", 0];
  for (const { index, 1: isDisplay } of html.matchAll(KATEX_START)) {
    if (index < done) continue;
    const end = endOfSpan(html, index);
    const [, tex] = /x-tex">([^]*?)<\/annotation>/.exec(html.slice(index, end));
    const fence = isDisplay ? "$$" : "$";
    text += html.slice(done, index) + fence + tex + fence;
    done = end;
  }
  return text + html.slice(done);
}
