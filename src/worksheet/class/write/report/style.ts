export const REPORT_STYLE = `
.summary table, .response { font-family: system-ui, sans-serif; font-size: 0.8em; }
.summary table { width: 100%; }
.summary td:not(:last-child) { min-width: 4.5em; }
.summary th, .summary td { border: none; border-bottom: 1px solid #ccc; padding: 0.3em 1.2em 0.3em 0; text-align: left; vertical-align: top; }
.summary th { border-bottom-color: #111; }
.summary tr, figure, .response { break-inside: avoid; }
a { color: #1a4f8b; }
.summary a { display: block; width: max-content; max-width: 12em; }
q { quotes: none; font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
figure { margin: 1em 0; max-width: 36em; }
figcaption { text-align: center; font-size: 0.88em; color: #444; }
svg rect { fill: #4f7cac; }
svg path { stroke: #111; }
svg text { font-size: 12px; text-anchor: middle; }
.bar { display: inline-block; width: 4.5em; height: 0.7em; border: 1px solid #4f7cac; }
.bar span { display: block; height: 100%; background: #4f7cac; print-color-adjust: exact; }
td:has(.bar) { white-space: nowrap; }
h1 small { float: right; font-weight: normal; }
.response { break-before: avoid; margin: 0.5em 0; padding: 0.3em 0.8em; border-left: 4px solid #b3261e; background: #fbf1f0; }
.response.right { border-color: #2e7d32; background: #f1f8f1; }
.response.partly { border-color: #b26a00; background: #fdf7ec; }
.response.pending { border-color: #777; background: #f5f5f5; }
.student .page-break { break-after: auto; }
.response p { margin: 0.15em 0; }
.response.right p { display: inline-block; margin-right: 1.5em; }
.response b { float: right; margin-left: 1em; }
.student .part { break-inside: auto; }
.student .solution { font-size: 0.92em; }
@media print { a { color: inherit; text-decoration: none; } }
`;
