export const PRACTICE_STYLE = `
.notice, .score, form button, .again, .verdict, input, textarea { font-family: system-ui, sans-serif; font-size: 0.9em; }
.notice { color: #444; }
.score, .unkept { font-weight: 600; }
.unkept:empty { margin: 0; }
section { padding-bottom: 1.2em; border-bottom: 1px solid #ccc; }
section table { display: block; max-width: 100%; overflow-x: auto; }
.katex-display { overflow: auto hidden; }
h1:focus, h2:focus { outline: none; }
form { margin: 0.6em 0 1em; }
fieldset { margin: 0 0 0.5em; padding: 0; border: none; min-width: 0; }
fieldset label { display: flex; align-items: baseline; gap: 0.6em; padding: 0.45em 0; }
.entry { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5em; }
.entry label { flex: 1 1 100%; }
.entry label:has(.unseen) { display: contents; }
input[type="text"], textarea { box-sizing: border-box; flex: 1 1 11em; min-width: 0; min-height: 2.75em; padding: 0.5em; font-size: 16px; border: 1px solid #767676; border-radius: 4px; }
textarea { flex-basis: 100%; }
button { min-height: 2.9em; padding: 0 1em; color: #1a4f8b; background: #fff; border: 1px solid #1a4f8b; border-radius: 4px; cursor: pointer; }
button[type="submit"] { color: #fff; background: #1a4f8b; }
:focus-visible { outline: 3px solid #e08a00; outline-offset: 1px; }
.verdict:not(:empty) { padding: 0.4em 0.8em; border-left: 4px solid #b3261e; background: #fbf1f0; }
.verdict.right { border-color: #2e7d32; background: #f1f8f1; }
.verdict.partly { border-color: #b26a00; background: #fdf7ec; }
.verdict.spent { border-color: #767676; background: #f4f4f4; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
`;
