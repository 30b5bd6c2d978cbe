export const SOLUTION_STYLE = `
.solution { margin: 0.6em 0 1em; padding-left: 1em; border-left: 2px solid #b8c2cc; break-inside: avoid; }
.solution .katex-display { margin: 0.35em 0; padding: 0.15em 0.1em; overflow: auto hidden; }
.solution .katex-display, .solution .katex-display > .katex { text-align: left; }
.result { display: flex; flex-wrap: wrap; align-items: center; column-gap: 1em; }
.result .katex-display { max-width: 100%; margin: 0.1em 0; padding-right: 0.3em; }
.labelled:has(> div > div.solution:first-child) { align-items: start; }
.labelled .solution { margin-top: 0; }
.item:not(:has(.blank)) { grid-template-columns: 1fr 1fr; padding: 0.15em 0; }
.item b .katex, .solution > b .katex { font-weight: bold; }
.reason { font-size: 0.9em; }
.choices mark { padding: 0 0.15em; margin-left: -0.2em; border: 1px solid; font-weight: bold; background: none; justify-self: start; }
.limit { margin: 0; font-size: 0.88em; color: #444; }
@media screen and (max-width: 32em) { .solution .katex-display { font-size: 0.8em; } }
`;

export const ANSWERS_STYLE = `
body { max-width: 60em; }
table { font-size: 0.9em; }
th, td { padding: 0.15em 0.5em; }
td .katex { white-space: nowrap; }
tbody tr:nth-child(even) { background: #f0f0f0; print-color-adjust: exact; }
`;

export const PAGE_STYLE = `
body { max-width: 46em; margin: 2em auto; padding: 0 1em; font: 16px/1.45 KaTeX_Main, Georgia, serif; color: #111; background: #fff; overflow-wrap: break-word; }
.katex { font-size: 1em; }
header { border-bottom: 1px solid; padding-bottom: 0.4em; margin-bottom: 1em; }
header p { margin: 0.1em 0; }
h1 { font-size: 1.6em; margin: 0; }
h2 { font-size: 1.15em; margin: 1.4em 0 0.3em; }
h1, h2, h3, h4, h5, h6 { break-after: avoid; break-inside: avoid; }
h2 small { float: right; font-size: 0.8em; font-weight: normal; }
p { margin: 0.5em 0; }
table { border-collapse: collapse; margin: 0.6em 0; }
th, td { border: 1px solid #888; padding: 0.2em 0.7em; }
s .katex .base::after { content: ""; position: absolute; left: 0; right: 0; top: 55%; border-top: 1px solid; }
article { counter-reset: katexEqnNo; }
pre { white-space: pre-wrap; }
.part { break-inside: avoid; }
.blank { display: inline-block; width: 12em; border-bottom: 1px solid; }
.total { float: right; margin: 0.6em 0 0 1em; }
header .fields { display: flex; flex-wrap: wrap; gap: 1em; margin: 1.2em 0 0.4em; }
.fields > span { display: flex; flex: 1 0 9em; gap: 0.3em; max-width: 26em; white-space: nowrap; }
.fields > span:first-child { flex-grow: 4; }
.fields .blank { flex: 1; width: 3em; }
.space { margin-top: 0.9em; text-align: right; }
.ruled div { box-sizing: border-box; height: 0.8cm; border-bottom: 1px solid #888; }
.ruled { margin-bottom: 0.8em; }
.labelled, .choices li { display: grid; grid-template-columns: 2.5em minmax(0, 1fr); align-items: baseline; }
.choices { display: grid; grid-template-columns: repeat(var(--columns), minmax(0, 1fr)); align-items: baseline; gap: 0.3em 0.5em; margin: 0.5em 0 0.8em; padding-left: 1em; list-style: none; }
.item { display: grid; grid-template-columns: 1fr 11em; align-items: baseline; column-gap: 1em; padding: 0.35em 0; }
.item .blank { width: auto; }
img { max-width: 100%; max-height: 21cm; object-fit: contain; object-position: left; }
sub, sup { line-height: 0; }
tr { break-inside: avoid; }
.page-break { break-after: page; }
.part:has(.page-break) { break-inside: auto; }
@media screen and (max-width: 32em) { .choices, .item { grid-template-columns: 1fr !important; } .item .blank { height: 1.6em; } }
article + article { margin-top: 4em; break-before: page; }
@page { margin: 2cm; }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 11pt; } article + article { margin-top: 0; } }
`;
