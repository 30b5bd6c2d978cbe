// The definitions that a key's LaTeX uses. They need only the packages of the smallest TeX installation.
import type { Settings } from "../../settings.js";

const PAGE = String.raw`\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5\baselineskip}
\setlength{\emergencystretch}{4em}
\renewcommand{\arraystretch}{1.25}
\raggedbottom
\pagestyle{myheadings}
% Shrinks what is still too wide after line breaking, or too tall for a page.
\newsavebox{\fitted}
\newcommand{\fit}[1]{\sbox{\fitted}{#1}%
  \ifdim\wd\fitted>\linewidth\sbox{\fitted}{\resizebox{\linewidth}{!}{\usebox{\fitted}}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted>0.9\textheight\sbox{\fitted}{\resizebox*{!}{0.9\textheight}{\usebox{\fitted}}}\fi
  \usebox{\fitted}}
\newcommand{\step}[1]{\fit{$\displaystyle #1$}\par}
\newcommand{\heading}[2]{\sbox0{\quad#2}\edef\besideTitle{\the\wd0}%
  \parbox[t]{\dimexpr\linewidth-\besideTitle}{\LARGE\bfseries\boldmath\raggedright #1\strut}\hfill\mbox{#2}\par}
\newcommand{\field}[2]{#2:~\leaders\hrule\hskip1cm plus #1fill\null}
% A page may end before a question if it is nearly full, and inside one only if it must.
\newcommand{\breakIfNearlyFull}[2]{\par\vskip 0pt plus #1\textheight\penalty#2\vskip 0pt plus -#1\textheight\relax}
\newcommand{\question}{\breakIfNearlyFull{0.36}{-200}}
\newcommand{\mayEndPage}{\breakIfNearlyFull{0.2}{0}}
% No page ends after a heading, nor in the first lines below it.
\newcommand{\keepBelow}{\par\nobreak\@afterheading}
\newcommand{\problem}[2]{\question\medskip{\interlinepenalty\@M{\large\bfseries\boldmath #1}\hfill\mbox{\small #2}\par}\keepBelow}
\newcommand{\subheading}[1]{\if@nobreak\else\mayEndPage\fi\medskip{\interlinepenalty\@M\textbf{#1}\par}\keepBelow}
\newcommand{\figureBox}[1]{\leavevmode\fit{\raisebox{\depth}{#1}}}
% LaTeX stops at six levels of lists, so these are not counted.
\newenvironment{bullets}{\global\@listdepth0 \begin{list}{$\bullet$}{\topsep0pt\partopsep0pt\itemsep0pt\parsep2pt
  \leftmargin\ifdim\linewidth>0.5\textwidth 2em\else 0.3em\fi}}{\end{list}\global\@listdepth0 }`;

const PARTS = String.raw`\newcommand{\room}[1]{\par\nobreak\hrule height#1 width0pt\relax}
\newcommand{\answerLine}[2]{\par\nobreak\rule{0pt}{\ifdim#1<0.6cm 0.6cm\else#1\fi}\hfill#2 Answer: \rule{5cm}{0.4pt}\par}
\newcommand{\ruledLine}{\par\nobreak\vskip\dimexpr0.8cm-0.4pt\relax{\color[gray]{0.55}\hrule}}
\newcommand{\hanging}[3]{\makebox[2.5em][l]{#2}\parbox[t]{\dimexpr#1-2.5em}{\raggedright\strut#3\strut}}
\newcommand{\choiceRow}{\par\nobreak\vskip-0.3\parskip\leavevmode\kern1em}
\newcommand{\choice}[3]{\hanging{(\linewidth-1.1em)/#1-0.5em}{#2}{#3}\kern0.5em}
\newcommand{\ticked}[1]{\kern-2pt{\fboxsep1.6pt\fbox{\bfseries#1}}}
\newcommand{\drillItem}[2]{\hanging{\linewidth-4.6cm}{#1}{#2}\hfill\rule[-2pt]{4.2cm}{0.4pt}\rule{0pt}{1.2em}\par}
\newcommand{\drillKey}[3]{\hanging{0.52\linewidth}{#1}{#2}\hfill\parbox[t]{0.46\linewidth}{\raggedright\strut#3\strut}\par}
\newenvironment{solution}[1]{\@beginparpenalty\@M\begin{list}{}{\topsep0pt\partopsep0pt\parsep7pt
  \leftmargin2.5em\labelwidth2.5em\labelsep0pt}\item[#1\hfill]\lineskip2pt}{\end{list}}
\newcommand{\result}[2]{\if@inlabel\else\nopagebreak\fi{\raggedright\fit{$\displaystyle\boxed{#1}$}\quad{\small #2}\par}}`;

const DISPLAYS = String.raw`% A display can also stand in a table's cell.
\newcommand{\ifInCell}{\relax\ifinner\expandafter\@firstoftwo\else\expandafter\@secondoftwo\fi}
\newcommand{\display}[1]{\ifInCell{$\displaystyle #1$}{\[\fit{$\displaystyle #1$}\]}}
\newcommand{\anywhere}[1]{\ifInCell{\parbox{0.5\linewidth}{#1}}{#1}}
% Hands math to a command for text, in the size of its place.
\newcommand{\inBox}[2]{{\mathpalette{\inBoxAs{#1}}{#2}}}
\newcommand{\inBoxAs}[3]{#1{$\m@th#2#3$}}
\newcommand{\sizedBox}[2]{\hbox{#1#2}}
\newcommand{\resized}[1]{\inBox{\sizedBox#1}}
\newcommand{\mathllap}{\inBox\llap}
\newcommand{\mathrlap}{\inBox\rlap}
\newcommand{\mathclap}{\inBox{\makebox[0pt]}}`;

const STRIKES = String.raw`\newcommand{\struck}[1]{\mbox{\sbox0{#1}\rlap{\rule[0.5ex]{\wd0}{0.4pt}}\usebox0}}
% Draws lines between the corners of a box.
\newcommand{\corner}[2]{\strip@pt\dimexpr#1\relax\space\strip@pt\dimexpr#2\relax\space}
\newcommand{\rising}{\corner{-1pt}{-\dp0-1pt}m \corner{\wd0+1pt}{\ht0+1pt}l }
\newcommand{\falling}{\corner{-1pt}{\ht0+1pt}m \corner{\wd0+1pt}{-\dp0-1pt}l }
\newcommand{\crossed}[2]{\hbox{\sbox0{#2}\pdfliteral{q 0.45 w #1S Q}\usebox0}}
\newcommand{\cancel}{\inBox{\crossed\rising}}
\newcommand{\bcancel}{\inBox{\crossed\falling}}
\newcommand{\xcancel}{\inBox{\crossed{\rising\falling}}}`;

const ARROWS = String.raw`% An arrow as long as the labels below and above it.
\newcommand{\longArrow}[3][]{\mathrel{\sbox0{$\m@th\scriptstyle\mkern9mu#1\mkern9mu$}\sbox2{$\m@th\scriptstyle\mkern9mu#2\mkern9mu$}%
  \dimen@2.2em \ifdim\wd0>\dimen@\dimen@\wd0 \fi\ifdim\wd2>\dimen@\dimen@\wd2 \fi
  \mathop{\hbox{#3}}\limits_{\box0}^{\box2}}}
\newcommand{\shaft}[3]{\arrowfill@{#1}{#2}{#3}\textstyle}
\newcommand{\oneShaft}[1]{\hbox to\dimen@{#1}}
\newcommand{\twoShafts}[2]{\rlap{\raise0.3ex\oneShaft{#1}}\lower0.3ex\oneShaft{#2}}`;

const LONG_TABLES = String.raw`% Sets all rows as one table, so that their columns agree, and deals them out with the header on each page.
\newbox\tableRows \newbox\tableHeader \newbox\tableRow
\newcommand{\takeRow}[1]{\setbox#1\vsplit\tableRows to0pt\setbox#1\hbox{\fit{\vbox{\unvbox#1}}}}
\newcommand{\putRow}[1]{\nointerlineskip\leavevmode\copy#1\par}
\newcommand{\turnPageUnlessRoom}[2]{\penalty9999 \ifdim\dimexpr\pagegoal-\pagetotal<\dimexpr#1\relax\newpage#2\fi}
\newcommand{\rowEnd}{\cr\noalign{\hrule\break}}
\newcommand{\cellSide}{\hskip\tabcolsep}
\newcommand{\longTable}[2]{\par\if@inlabel\leavevmode\par\fi\vskip\parskip
  {\parskip0pt\splittopskip0pt\vbadness10000\vfuzz\maxdimen
  \setbox\tableRows\vbox{\offinterlineskip\halign{\vrule\vrule width0pt height1.2em depth0.5em#1\cr\noalign{\hrule}#2}}%
  \takeRow\tableHeader\putRow\tableHeader\nobreak\takeRow\tableRow\putRow\tableRow
  \loop\unless\ifvoid\tableRows
    \takeRow\tableRow\turnPageUnlessRoom{\ht\tableRow}{\putRow\tableHeader}\putRow\tableRow
  \repeat}}`;

export function preamble({ paper = "letter" }: Pick<Settings, "paper">): string {
  return String.raw`\documentclass[11pt,${paper}paper]{article}
\usepackage[margin=2.3cm]{geometry}
\usepackage{amsmath,amssymb,graphicx,color}
\makeatletter
${[PAGE, PARTS, DISPLAYS, STRIKES, ARROWS, LONG_TABLES].join("\n")}
\makeatother
\begin{document}
`;
}
