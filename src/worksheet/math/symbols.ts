// The allowed commands that take no argument. A name is written without its backslash.

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** Math that KaTeX and LaTeX, with amsmath and amssymb, know by the same name. */
export const MATH_SYMBOLS: readonly string[] = Object.values({
  greek: `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi
    omega varepsilon vartheta varkappa varpi varrho varsigma varphi digamma Gamma Delta Theta Lambda Xi Pi Sigma Upsilon
    Phi Psi Omega varGamma varDelta varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi varOmega`,
  letters: `aleph beth gimel daleth hbar hslash ell wp Re Im mho Finv Game eth imath jmath Bbbk partial nabla`,
  signs: `$ forall exists nexists complement emptyset varnothing infty prime backprime neg lnot top bot surd angle
    measuredangle sphericalangle triangle triangledown blacktriangle blacktriangledown square Box blacksquare Diamond
    lozenge blacklozenge bigstar clubsuit diamondsuit heartsuit spadesuit flat natural sharp diagup diagdown circledR
    circledS yen checkmark maltese ulcorner urcorner llcorner lrcorner`,
  dots: `cdots ddots vdots dotsb dotsc dotsi dotsm dotso mathellipsis ldotp cdotp colon`,
  operators: `pm mp times div cdot centerdot ast star circ bullet bigcirc cap cup uplus sqcap sqcup setminus land lor
    wedge vee barwedge veebar doublebarwedge curlywedge curlyvee odot oplus ominus otimes oslash circledcirc circleddash
    circledast boxdot boxminus boxplus boxtimes bigtriangleup bigtriangledown triangleleft triangleright lhd rhd unlhd
    unrhd dagger ddagger diamond wr amalg And lessdot gtrdot dotplus smallsetminus Cap Cup doublecap doublecup
    divideontimes ltimes rtimes leftthreetimes rightthreetimes intercal bmod`,
  relations: `not ne neq equiv sim simeq approx approxeq cong asymp doteq Doteq doteqdot risingdotseq fallingdotseq eqsim
    backsim backsimeq thicksim thickapprox bumpeq Bumpeq eqcirc circeq triangleq propto varpropto nsim ncong perp mid
    nmid shortmid nshortmid parallel nparallel shortparallel nshortparallel bowtie Join smile frown smallsmile
    smallfrown between pitchfork therefore because backepsilon vdash dashv vDash Vdash Vvdash models nvdash nvDash
    nVdash nVDash`,
  orders: `le leq leqq leqslant eqslantless lesssim lessapprox ll lll llless lessgtr lesseqgtr lesseqqgtr nless nleq nleqq
    nleqslant lneq lneqq lvertneqq lnsim lnapprox ge geq geqq geqslant eqslantgtr gtrsim gtrapprox gg ggg gggtr gtrless
    gtreqless gtreqqless ngtr ngeq ngeqq ngeqslant gneq gneqq gvertneqq gnsim gnapprox prec preceq preccurlyeq
    curlyeqprec precsim precapprox nprec npreceq precneqq precnsim precnapprox succ succeq succcurlyeq curlyeqsucc
    succsim succapprox nsucc nsucceq succneqq succnsim succnapprox vartriangle vartriangleleft vartriangleright
    trianglelefteq trianglerighteq ntriangleleft ntriangleright ntrianglelefteq ntrianglerighteq blacktriangleleft
    blacktriangleright`,
  sets: `in notin ni owns subset subseteq subseteqq subsetneq subsetneqq varsubsetneq varsubsetneqq nsubseteq nsubseteqq
    Subset sqsubset sqsubseteq supset supseteq supseteqq supsetneq supsetneqq varsupsetneq varsupsetneqq nsupseteq
    nsupseteqq Supset sqsupset sqsupseteq`,
  arrows: `to gets iff implies impliedby leftarrow rightarrow leftrightarrow Leftarrow Rightarrow Leftrightarrow
    longleftarrow longrightarrow longleftrightarrow Longleftarrow Longrightarrow Longleftrightarrow nleftarrow
    nrightarrow nleftrightarrow nLeftarrow nRightarrow nLeftrightarrow mapsto longmapsto nearrow searrow swarrow nwarrow
    hookleftarrow hookrightarrow leftharpoonup leftharpoondown rightharpoonup rightharpoondown upharpoonleft
    upharpoonright downharpoonleft downharpoonright restriction rightleftharpoons leftrightharpoons rightleftarrows
    leftrightarrows leftleftarrows rightrightarrows upuparrows downdownarrows dashleftarrow dashrightarrow Lleftarrow
    Rrightarrow twoheadleftarrow twoheadrightarrow leftarrowtail rightarrowtail looparrowleft looparrowright
    curvearrowleft curvearrowright circlearrowleft circlearrowright Lsh Rsh multimap rightsquigarrow
    leftrightsquigarrow leadsto`,
  largeOperators: `sum prod coprod int intop smallint iint iiint oint bigvee bigwedge bigcap bigcup biguplus bigsqcup
    bigodot bigoplus bigotimes limits nolimits`,
  functions: `sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log lg arg deg det dim gcd hom ker
    Pr inf sup max min lim liminf limsup injlim projlim varliminf varlimsup varinjlim varprojlim`,
  layout: `displaystyle textstyle scriptstyle scriptscriptstyle mathstrut over atop choose brace brack`,
}).flatMap(words);

/** Symbols that can also follow `\left` or `\big`. */
export const DELIMITERS: readonly string[] = words(`{ } | lbrace rbrace lbrack rbrack langle rangle lfloor rfloor lceil
  rceil lgroup rgroup lmoustache rmoustache vert lvert rvert Vert lVert rVert backslash uparrow downarrow updownarrow
  Uparrow Downarrow Updownarrow`);

/** What LaTeX takes in text as well as in math. */
export const ANYWHERE: readonly string[] = [
  " ",
  ...words(`# & % _ , : ; ! quad qquad enspace enskip thinspace medspace thickspace negthinspace negmedspace
    negthickspace nobreak allowbreak nobreakspace ldots dots`),
];

/** Names that only KaTeX has, for symbols that LaTeX calls something else. */
// prettier-ignore
export const RENAMED: Readonly<Record<string, string>> = {
  lt: "<", gt: ">", lparen: "(", rparen: ")", lq: "`", rq: "'", lang: "\\langle", rang: "\\rangle", ">": "\\:", space: "\\ ",
  degree: "{{}^\\circ}", plusmn: "\\pm", sdot: "\\cdot", bull: "\\bullet", infin: "\\infty", empty: "\\emptyset",
  exist: "\\exists", isin: "\\in", notni: "\\not\\ni", sub: "\\subset", sube: "\\subseteq", supe: "\\supseteq",
  dag: "{\\dagger}", ddag: "{\\ddagger}", Dagger: "\\ddagger", dotsx: "\\ldots\\,", varvdots: "\\vdots",
  ordinarycolon: ":", vcentcolon: ":", ratio: ":", coloneqq: ":=", colonequals: ":=", eqqcolon: "=:", equalscolon: "=:",
  larr: "\\leftarrow", rarr: "\\rightarrow", uarr: "\\uparrow", darr: "\\downarrow", harr: "\\leftrightarrow",
  lrarr: "\\leftrightarrow", lArr: "\\Leftarrow", Larr: "\\Leftarrow", rArr: "\\Rightarrow", Rarr: "\\Rightarrow",
  uArr: "\\Uparrow", Uarr: "\\Uparrow", dArr: "\\Downarrow", Darr: "\\Downarrow", hArr: "\\Leftrightarrow",
  Harr: "\\Leftrightarrow", lrArr: "\\Leftrightarrow", Lrarr: "\\Leftrightarrow",
  N: "\\mathbb{N}", natnums: "\\mathbb{N}", Z: "\\mathbb{Z}", R: "\\mathbb{R}", reals: "\\mathbb{R}", Reals: "\\mathbb{R}",
  Complex: "\\mathbb{C}", cnums: "\\mathbb{C}", real: "\\Re", image: "\\Im", weierp: "\\wp", alef: "\\aleph",
  alefsym: "\\aleph", thetasym: "\\vartheta", omicron: "o", Alpha: "\\mathrm{A}", Beta: "\\mathrm{B}",
  Epsilon: "\\mathrm{E}", Zeta: "\\mathrm{Z}", Eta: "\\mathrm{H}", Iota: "\\mathrm{I}", Kappa: "\\mathrm{K}",
  Mu: "\\mathrm{M}", Nu: "\\mathrm{N}", Omicron: "\\mathrm{O}", Rho: "\\mathrm{P}", Tau: "\\mathrm{T}", Chi: "\\mathrm{X}",
  clubs: "\\clubsuit", diamonds: "\\diamondsuit", hearts: "\\heartsuit", spades: "\\spadesuit",
  argmin: "\\operatorname*{arg\\,min}", argmax: "\\operatorname*{arg\\,max}", plim: "\\operatorname*{plim}",
  tripledash: "{\\vphantom{-}\\raisebox{.15em}{\\tiny\\,-{}-{}-\\,}}",
  relax: "", DOTSB: "", DOTSI: "", DOTSX: "",
};

/** Function names of other countries' books, which LaTeX lacks. */
export const OTHER_FUNCTIONS: readonly string[] = words("tg ctg cotg cosec arctg arcctg sh ch th cth");

/** Commands that stand for a character of text. */
// prettier-ignore
export const CHARACTERS: Readonly<Record<string, string>> = {
  textless: "<", textgreater: ">", textbar: "|", textbardbl: "∥", textbackslash: "\\", textbraceleft: "{",
  textbraceright: "}", textunderscore: "_", textasciitilde: "~", textasciicircum: "^", textdollar: "$",
  textsterling: "£", mathsterling: "£", pounds: "£", textdegree: "°", textdagger: "†", textdaggerdbl: "‡", S: "§",
  sect: "§", P: "¶", textcopyright: "©", copyright: "©", textregistered: "®", textellipsis: "…", textendash: "–",
  textemdash: "—", textquoteleft: "‘", textquoteright: "’", textquotedblleft: "“", textquotedblright: "”",
  ss: "ß", ae: "æ", AE: "Æ", oe: "œ", OE: "Œ", o: "ø", O: "Ø", aa: "å", AA: "Å",
};

/** What KaTeX alone can set. Commands with arguments are here too. */
export const HTML_ONLY: readonly string[] = Object.values({
  symbols: `KaTeX oiint oiiint origof imageof minuso llbracket rrbracket lBrace rBrace`,
  colons: `dblcolon Coloneqq coloneq Coloneq Eqqcolon eqcolon Eqcolon colonapprox Colonapprox colonsim Colonsim coloncolon
    coloncolonequals equalscoloncolon colonminus coloncolonminus minuscolon minuscoloncolon coloncolonapprox
    coloncolonsim simcolon simcoloncolon approxcolon approxcoloncolon`,
  marks: `widecheck utilde Overrightarrow overleftharpoon overrightharpoon overgroup undergroup overlinesegment
    underlinesegment overbracket underbracket phase angl angln xtwoheadleftarrow xtwoheadrightarrow hdashline`,
  fonts: `mathscr mathsfit sixptsize`,
  sets: `set Set Braket`,
  colours: `blue orange pink red green gray purple kaBlue kaGreen blueA blueB blueC blueD blueE tealA tealB tealC tealD
    tealE greenA greenB greenC greenD greenE goldA goldB goldC goldD goldE redA redB redC redD redE maroonA maroonB
    maroonC maroonD maroonE purpleA purpleB purpleC purpleD purpleE mintA mintB mintC grayA grayB grayC grayD grayE
    grayF grayG grayH grayI`,
}).flatMap(words);
