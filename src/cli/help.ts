export const HELP = `sigfloat: calculations that keep significant figures and units

Usage
  sigfloat "752.0 mmHg * 2.00 L / (R * 20.0 °C) to mol"
  sigfloat                          a calculator; or reads lines from a pipe
  sigfloat key SHEET.md [-o FILE]   an answer key from a worksheet
  sigfloat grade SHEET.md ANSWERS [-o FILE]   mark a class from its .csv or .xlsx file
  sigfloat export SHEET.md --to TARGET -o FILE   a quiz for Canvas or Moodle, or a practice page
  sigfloat app [-o FILE]            the app: all of these in one HTML file, for a browser
  sigfloat constants [WORD]         list or search the constants
  sigfloat units [WORD]             list or search the units

Printing a calculation
  --steps                  add the worked solution
  --explain                add the figure count and the unrounded value
  --latex[=STYLE]          LaTeX; units as exponent, fraction or slash
  --siunitx                a \\qty command for siunitx
  --json                   JSON
  --unicode                write 3.00 × 10⁸ m/s
  --notation NAME          auto, plain, scientific or engineering

Reading a calculation
  --preset physics         short for --angles deg --rule fewest --trailing-zeros significant
  --strict                 make each warning an error
  --angles UNIT            rad (default) or deg, for the results of asin and its like
  --atomic-weights TABLE   full (default), 4-figures, 2-places or 1-place
  --propagation NAME       quadrature (default) or worst-case, for values with ±
  --rule NAME              stepwise (default) or fewest
  --integers KIND          exact (default) or measured
  --trailing-zeros KIND    placeholders (default) or significant
  --decimal-mark MARK      . (default) or ,
  --rounding MODE          half-up (default), half-even, half-down, up, down, ceil or floor

key
  -o, --output FILE        .pdf, .html, .tex, .md or .json; without it, Markdown is printed
  --format NAME            pdf, html, tex, md or json, whatever the file is called
  --questions              the students' copy, without answers
  --answers                only the answers, all variants in one table
  --strict                 make each warning on a calculation an error
  --variants N             N numbered versions
  --seed S                 decides the random values; else the sheet's own, or one is picked

grade
  -o, --output FILE        .csv, .xlsx or .html; without it, CSV is printed
  --gradebook NAME         canvas or moodle: the file that its gradebook imports
  --columns 1=C,2a=D       which column is which, by letter or header; also student= and variant=
  --seed S                 the seed on the key
  --weights V,U,F          shares for value, unit and figures (default 6,2,2)
  --decimal-mark MARK      how to read 1,234 in the answers

export
  --to TARGET              canvas (.zip), moodle (.xml), practice (.html) or scorm (.zip)
  --marking WHEN           system (default), or later: collect the answers, for grade to mark in full
  --variants N             N versions of each question (default 30)
  --seed S, --strict       as for key

  -h, --help               this text
  --version                the version

The answer is the first line of output; notes, warnings and errors go to standard error.
Exit status: 0 for success, 1 for bad input, 2 for wrong usage.`;
