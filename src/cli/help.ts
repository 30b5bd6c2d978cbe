// Each text fits a terminal of 80 columns and 24 lines.

const OVERVIEW = `sigfloat: calculations that keep significant figures and units

  sigfloat "752.0 mmHg * 2.00 L / (R * 20.0 °C) to mol"
  sigfloat                     a calculator; or reads lines from a pipe

  sigfloat app                 the app: one HTML file, for use in a browser
  sigfloat key SHEET.md        a test or its answer key, from a worksheet
  sigfloat grade SHEET.md CLASS.csv     marks a class
  sigfloat export SHEET.md     a quiz for Canvas or Moodle, or a practice page
  sigfloat constants [WORD]    lists or searches the constants
  sigfloat units [WORD]        lists or searches the units

  --steps                      adds the worked solution to a calculation
  --latex                      prints its answer as LaTeX
  --version                    prints the version

"sigfloat help options" has all the options of a calculation, and
"sigfloat key --help" those of a command.

The answer is the first line of output. Notes and errors go to standard error.
Exit status: 0 for success, 1 for bad input, 2 for wrong usage.`;

const OPTIONS = `sigfloat [OPTIONS] "CALCULATION"      In each list, the first is the default.

Printing
  --steps                  add the worked solution
  --explain                add the figure count and the unrounded value
  --latex[=STYLE]          LaTeX; units as exponent, fraction or slash
  --siunitx                a \\qty command for siunitx
  --json                   JSON
  --unicode                write 3.00 × 10⁸ m/s
  --notation NAME          auto, plain, scientific or engineering
  --rounding MODE          half-up, half-even, half-down, up, down, ceil, floor

Reading
  --preset physics         --angles deg, --rule fewest and significant zeros
  --strict                 make each warning an error
  --angles UNIT            rad or deg, for the results of asin and its like
  --atomic-weights TABLE   full, 4-figures, 2-places or 1-place
  --propagation NAME       quadrature or worst-case, for values with ±
  --rule NAME              stepwise or fewest
  --integers KIND          exact or measured
  --trailing-zeros KIND    placeholders or significant
  --decimal-mark MARK      . or ,`;

const OF_COMMANDS = {
  app: `sigfloat app [-o FILE]

Writes the app, in which a teacher can write, print, export and grade. It is one
HTML file that needs no network.

  -o, --output FILE   by default sigfloat-app.html`,

  key: `sigfloat key SHEET.md [OPTIONS]

Writes a worksheet's answer key, or the students' copy.

  -o, --output FILE   .pdf, .html, .tex, .md or .json; else Markdown is printed
  --format NAME       pdf, html, tex, md or json, whatever the file is called
  --questions         the students' copy, without answers
  --answers           only the answers, all variants in one table
  --variants N        N numbered versions
  --seed S            decides the random values; else the sheet's own is used,
                      or one is picked
  --strict            make each warning on a calculation an error

A PDF needs pdflatex.`,

  grade: `sigfloat grade SHEET.md CLASS.csv [OPTIONS]

Marks a class's answers, from a .csv or .xlsx file.

  -o, --output FILE     .csv, .xlsx or .html; else CSV is printed
  --gradebook NAME      canvas or moodle: the file that its gradebook imports
  --columns 1=C,2a=D    which column is which, by letter or header; also
                        student= and variant=
  --seed S              the seed on the key, in place of the sheet's own
  --weights V,U,F       shares for value, unit and figures (default 6,2,2)
  --decimal-mark MARK   . or , for how to read 1,234 in the answers`,

  export: `sigfloat export SHEET.md --to TARGET -o FILE [OPTIONS]

Writes a quiz for a course's own system, or a practice page that marks itself.

  --to TARGET         canvas (.zip), moodle (.xml), practice (.html)
                      or scorm (.zip)
  -o, --output FILE   with the ending of its target
  --marking WHEN      system (default), or later: only collect the answers, for
                      sigfloat grade to mark in full
  --variants N        N versions of each question (default 30, if any differ)
  --seed S            decides the random values; else the sheet's own is used,
                      or one is picked; give practice another than the test's
  --strict            make each warning on a calculation an error`,

  constants: `sigfloat constants [WORD…]

Lists the constants, or those whose symbol or name has each word. One that has a
symbol can be used by it in a calculation.`,

  units: `sigfloat units [WORD…]

Lists the units, or those whose symbol, name or kind has each word.`,
};

export type Command = keyof typeof OF_COMMANDS;

export function isCommand(word: string): word is Command {
  return Object.hasOwn(OF_COMMANDS, word);
}

export function helpOn(topic: string = ""): string {
  if (isCommand(topic)) return OF_COMMANDS[topic];
  return topic === "options" ? OPTIONS : OVERVIEW;
}
