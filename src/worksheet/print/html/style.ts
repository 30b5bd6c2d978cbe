export const SOLUTION_STYLE = `
.solution { margin: 0.6em 0 1em; padding-left: 1em; border-left: 2px solid #b8c2cc; break-inside: avoid; }
.solution .katex-display { margin: 0.35em 0; padding: 0.15em 0.1em; overflow: auto hidden; }
.solution .katex-display, .solution .katex-display > .katex { text-align: left; }
.limit { margin: 0.3em 0 0; font-size: 0.88em; color: #444; }
@media screen and (max-width: 32em) { .solution .katex-display { font-size: 0.8em; } }
`;

export const PAGE_STYLE = `
body { max-width: 46em; margin: 2em auto; padding: 0 1em; font: 16px/1.45 KaTeX_Main, Georgia, serif; color: #111; background: #fff; overflow-wrap: break-word; }
.katex { font-size: 1em; }
header { border-bottom: 1px solid; padding-bottom: 0.4em; margin-bottom: 1em; }
header p { margin: 0.1em 0; }
h1 { font-size: 1.6em; margin: 0; }
h2 { font-size: 1.15em; margin: 1.4em 0 0.3em; break-after: avoid; }
h2 small { float: right; font-size: 0.8em; font-weight: normal; }
p { margin: 0.5em 0; }
table { border-collapse: collapse; margin: 0.6em 0; }
th, td { border: 1px solid #888; padding: 0.2em 0.7em; }
s .katex .base::after { content: ""; position: absolute; left: 0; right: 0; top: 55%; border-top: 1px solid; }
article { counter-reset: katexEqnNo; }
pre { white-space: pre-wrap; }
.part { break-inside: avoid; }
.blank { display: inline-block; width: 12em; border-bottom: 1px solid; }
.name { margin-top: 1.2em; }
.space { margin-top: 5.5em; text-align: right; }
article + article { margin-top: 4em; break-before: page; }
@page { margin: 2cm; }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 11pt; } article + article { margin-top: 0; } }
`;
