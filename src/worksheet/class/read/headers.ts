// The columns of a class's file that hold no answer: who the student is, and what a course's own system adds.

/** Each is a column that says something of the student. */
export const ROLES = ["student", "firstName", "lastName", "id", "sisId", "email", "section", "variant"] as const;
export type Role = (typeof ROLES)[number];

/** In plain form, the likeliest first. */
const HEADERS: Readonly<Record<Role, string>> = {
  student: "student studentname students name fullname yourname yourfullname whatisyourname firstandlastname",
  firstName: "firstname givenname vorname prenom nombre",
  lastName: "lastname surname familyname nachname nom nomdefamille apellidos",
  id: "studentid studentnumber id idnumber userid idnummer username",
  sisId: "sisid sisuserid",
  email: "email emailaddress youremail emailadresse adressedecourriel direcciondecorreo",
  section: "section sectionnames",
  variant: "variant version",
};

const BOOKKEEPING = new Set(
  `sectionid sectionids sectionsisid sectionsisids rootaccount submitted attempt elapsedtime itemid itemtype earnedpoints
  status ncorrect nincorrect score numberofcorrect numberofincorrect noresponse pointspossible overallscore state started
  startedon completed duration timetaken institution department starttime completiontime lastmodifiedtime totalpoints
  quizfeedback gradepostedtime timestamp totalscore outof stilltomark remark`.split(/\s+/),
);
const MARKING_WORD = "points?|pts|score|marks?|grade|feedback|verdict|comments?";
const OF_MARKING = new RegExp(
  String.raw`^(?:${MARKING_WORD}) *(?:[-:/–] ?\S|$)|\[(?:${MARKING_WORD})\]$|^right answer \d+$|^(?:q\.? ?|question )?\d+[a-z]?\W*(?:${MARKING_WORD})\W*$`,
  "i",
);
const ASKS_FOR_VARIANT = /^(?:\S+ ){0,4}(?:variant|version)\b(?: \S+){0,6}$/i;
const CANVAS_QUESTION = /^\d+:\s/;
const NUMBER = /^\d+(?:[.,]\d+)?$/;
const SUMMARY = /^(?:(?:class|overall)?(?:totals?|average|mean|median)|pointspossible)$/;

/** Without case, accents, spaces or punctuation, but with 2.5 apart from 25. */
export function plainHeader(header: string): string {
  return header
    .trim()
    .replace(/^(\d+)[.,]0+$/, "$1")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=\d)[.,](?=\d)/g, "p")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function rolesIn(headers: readonly string[]): Map<Role, number> {
  const plain = headers.map(plainHeader);
  const roles = new Map<Role, number>();
  for (const role of ROLES) {
    // Microsoft Forms counts its responses in a column called ID.
    const names = HEADERS[role].split(" ").filter((name) => name !== "id" || !plain.includes("completiontime"));
    const column = names.map((name) => plain.indexOf(name)).find((found) => found >= 0);
    if (column !== undefined) roles.set(role, column);
  }
  return roles;
}

/** For a form that asks "Which version do you have?" */
export function asksForVariant(header: string): boolean {
  return ASKS_FOR_VARIANT.test(header);
}

/** Whether a row is the header of a course system's export, whatever its questions are. */
export function isExport(headers: readonly string[]): boolean {
  const plain = headers.map(plainHeader);
  return plain.includes("timestamp") || plain.filter((each) => BOOKKEEPING.has(each)).length > 2;
}

/** A classic Canvas quiz heads the column after an answer with its points. A spreadsheet may also write the id 2 as 2.0. */
function holdsPoints(headers: readonly string[], column: number, isCanvas: boolean): boolean {
  const [before, header, after] = [headers[column - 1] ?? "", headers[column]!, headers[column + 1] ?? ""];
  if (!NUMBER.test(header)) return false;
  const followsQuestion = /\p{L}{2}/u.test(before) && !isAboutStudent(before);
  return isCanvas || (/[.,]/.test(header) && followsQuestion && !NUMBER.test(after));
}

/** Moodle may put each student's question in a column before their response. */
export function repeatsQuestion(header: string): boolean {
  return /^question\d+$/.test(plainHeader(header));
}

/** What each column asks. Undefined for one of points, feedback or bookkeeping, which is never an answer. */
export function questionsIn(headers: readonly string[]): (string | undefined)[] {
  const plain = headers.map(plainHeader);
  const isCanvas = plain.includes("ncorrect") || headers.some((each) => /^\d{3,}:\s/.test(each));
  const hasResponses = plain.includes("response1");
  return headers.map((header, column) => {
    const isPoints = holdsPoints(headers, column, isCanvas);
    const isQuestionText = hasResponses && repeatsQuestion(header);
    if (isPoints || isQuestionText || OF_MARKING.test(header) || BOOKKEEPING.has(plain[column]!)) return undefined;
    return isCanvas ? header.replace(CANVAS_QUESTION, "") : header;
  });
}

/** Whether it is one that {@link rolesIn} knows, even if a likelier one has its role. */
export function isAboutStudent(header: string): boolean {
  return ROLES.some((role) => isHeaderOf(role, header));
}

export function isHeaderOf(role: Role, header: string): boolean {
  return HEADERS[role].split(" ").includes(plainHeader(header));
}

/** For a row such as "Average", or one that names nobody. */
export function mayBeNoStudent(name: string): boolean {
  return plainHeader(name) === "" || SUMMARY.test(plainHeader(name));
}
