// Three tabs do random things to two sheets, each often before it has heard of the others' changes. A plain model says what
// must then be there.
import fc from "fast-check";
import { expect, test } from "vitest";
import { resultsCsv } from "../../src/worksheet/index.js";
import { Browser } from "../helpers/app-tabs.js";
import { forAllAsync, oneOf } from "../helpers/properties.js";
import { block, calcBlock } from "../helpers/sheets.js";

const SHEET = `---\nseed: 7\n---\n# Title\n## Speed${calcBlock("9.0 m / 2.0 s", "points=3")}## Why${block("written", "Because.", "points=3")}## Length\nTwice {{x}}?${calcBlock("x = random(10.0 m, 40.0 m); 2 * x")}<!-- Notes -->\n`;
const PLACES = ["# Title", "<!-- Notes"];

/** The sections share names and answers. In the first, two students have one name, and two more have the same answers too. */
const SECTIONS = [
  ["Kim,4.5 m/s", "Kim,1.0 m/s", "Lee,1.0 m/s", "Lee,1.0 m/s", "Ito,4.5 m/s"],
  ["Ito,4.5 m/s", "Kim,2.0 m/s", "Roy,1.0 m/s", "Diaz,1.0 m/s", "Shah,1.0 m/s"],
];

const at = (list, number) => list[number % list.length];

function fileOf(students, hasEmails) {
  const rows = students.map(({ row, version, email }) => `${row},,,${version}${hasEmails ? `,${email}` : ""}`);
  return [`name,1,2,3,version${hasEmails ? ",email" : ""}`, ...rows].join("\n");
}

class Term {
  browser = new Browser();
  /** Each has its id, the words that its text must have, and its classes. */
  sheets = [];
  /** The students of each file, in its order, by the file's name. */
  files = new Map();
  calculation = { words: [], rule: "stepwise" };
  count = 0;

  newWord = () => `w${this.count++}w`;
  storedText = ({ id }) => JSON.parse(this.browser.texts[`sigfloat.sheet.${id}`]).text;

  async start() {
    const first = this.browser.openTab();
    for (const name of ["a.md", "b.md"]) {
      await first.drop(name, SHEET);
      this.sheets.push({ id: first.app.openId.value, words: [], classes: [] });
    }
    [1, 2].forEach(() => this.browser.openTab());
    await this.browser.settle();
  }

  async history({ app }) {
    const read = () => app.revisions.fresh(app.openId.value).map(app.textOf);
    read();
    await this.browser.settle();
    return read();
  }

  async dropClass(tab, students, text, choice) {
    const name = `${this.newWord()}.csv`;
    this.files.set(name, students);
    await tab.drop(name, text, choice);
    return tab.results();
  }

  /** The class as this tab shows it, which may be from a file that another tab has replaced. */
  async shownClass(tab, sheet, number) {
    const { app } = tab;
    const known = at(sheet.classes, number);
    if (!app.classesOfOpenSheet.value.some(({ id }) => id === known?.id)) return undefined;
    app.openClassId.value = known.id;
    const result = await tab.results();
    const { name } = app.openClass.value.file;
    return result && { known, result, students: this.files.get(name), same: `The same class as ${name}` };
  }

  async check() {
    const tab = this.browser.openTab();
    const { app } = tab;
    const { calculation, rule } = app.calculation.value;
    expect([this.calculation.words.filter((word) => !calculation.includes(word)), rule]).toEqual([[], this.calculation.rule]); // prettier-ignore
    for (const sheet of this.sheets) {
      app.openId.value = sheet.id;
      const { text } = app.openSheet.value;
      expect(sheet.words.filter((word) => !text.includes(word))).toEqual([]);
      expect(text.replace(/ w\d+w/g, "")).toBe(SHEET);
      expect(app.classesOfOpenSheet.value.map(({ id }) => id)).toEqual(sheet.classes.map(({ id }) => id));
      for (const number of sheet.classes.keys()) this.checkClass(app, await this.shownClass(tab, sheet, number));
    }
  }

  /** A mark may be set aside only where the files cannot tell whose it is. */
  checkClass(app, { known, result, students }) {
    const setAside = app.placedMarks.value.flatMap(({ own, reason }) => (reason ? own.feedback : []));
    expect(students).toHaveLength(known.students.length);
    result.students.forEach(({ marks, variant }, place) => {
      const student = students[place];
      const mayBeAside =
        known.hasNewerFile && !known.hasEmails && (student.row.startsWith("Lee") || student.hasChanged);
      if (!mayBeAside || variant !== String(student.version)) expect(variant).toBe(String(student.chosen));
      for (const { id, score, comment, byTeacher } of marks) {
        const given = student.marks[id];
        if (given && !byTeacher && mayBeAside) expect(setAside).toContain(given.comment);
        else expect(byTeacher && { score, comment }).toEqual(given);
      }
    });
  }
}

/** Each gets the term, the acting tab, its open sheet, and three numbers to choose by. */
const ACTIONS = {
  async type(term, tab, sheet, [place]) {
    const [{ app }, word, stored] = [tab, term.newWord(), term.storedText(sheet)];
    const shown = app.openSheet.value.text;
    const typed = shown.replace(at(PLACES, place), `$& ${word}`);
    app.tell([]);
    app.typeText(sheet.id, shown, typed);
    sheet.words.push(word);
    if (app.notice.value.messages.length === 0) return;
    expect(await term.history(tab)).toContain(stored);
    sheet.words = typed.match(/w\d+w/g);
  },
  async wipeReloadAndRestore(term, tab, sheet) {
    const stored = term.storedText(sheet);
    tab.app.typeText(sheet.id, tab.app.openSheet.value.text, "x");
    tab.reload();
    expect(await term.history(tab)).toContain(stored);
    tab.app.restoreText(sheet.id, stored);
  },
  deleteReloadAndRestore(term, tab) {
    tab.app.deleteSheet(tab.app.openSheet.value);
    tab.reload();
    expect(tab.app.sheets.value).toHaveLength(1);
    tab.app.restoreSheet(tab.app.deletedSheets.value[0]);
  },
  calculate(term, { app }) {
    const [shown, word] = [app.calculation.value.calculation, term.newWord()];
    app.typeCalculation(shown, `${shown}\n# ${word}`);
    term.calculation.words.push(word);
  },
  chooseRule(term, { app }, sheet, [number]) {
    app.chooseForCalculation({ rule: (term.calculation.rule = at(["stepwise", "fewest"], number)) });
  },
  async addClass(term, tab, sheet, [number, emails]) {
    const [section, hasEmails] = [number % 2, emails % 3 === 0];
    const students = SECTIONS[section].map((row) => ({ row, email: `${term.newWord()}@example.org`, version: 1, chosen: 1, marks: {} })); // prettier-ignore
    await term.dropClass(tab, students, fileOf(students, hasEmails), "Another class");
    sheet.classes.push({ id: tab.app.openClassId.value, section, hasEmails, students });
  },
  async mark(term, tab, sheet, [number, student, score]) {
    const shown = await term.shownClass(tab, sheet, number);
    if (!shown) return;
    const [place, id, comment] = [student % shown.students.length, at(["1", "2"], score), term.newWord()];
    tab.app.giveMark({ student: place, id, score: score % 3, feedback: comment });
    shown.students[place].marks[id] = { score: score % 3, comment };
  },
  async chooseVersion(term, tab, sheet, [number, student, version]) {
    tab.dispatch("focus");
    const shown = await term.shownClass(tab, sheet, number);
    if (!shown) return;
    const place = student % shown.students.length;
    tab.app.giveVersion(place, 1 + (version % 3));
    Object.assign(shown.students[place], { chosen: 1 + (version % 3), hasChanged: true });
  },
  /** The teacher may first drop the other section's file by mistake. The right one has a late student, and another order. */
  async newerFile(term, tab, sheet, [number, mistake]) {
    tab.dispatch("focus");
    const shown = await term.shownClass(tab, sheet, number);
    if (!shown) return;
    const { known } = shown;
    if (mistake % 2 === 0) {
      const others = SECTIONS[1 - known.section].map((row, i) => ({ row, email: `other${i}@example.org`, version: 1 }));
      const strangers = others.filter(({ row }) => !row.startsWith("Kim"));
      const { students } = await term.dropClass(tab, strangers, fileOf(strangers, known.hasEmails), shown.same);
      expect(students.filter(({ marks, variant }) => variant !== "1" || marks.some((mark) => mark.byTeacher))).toEqual(
        [],
      );
    }
    const late = term.newWord();
    known.students = [...known.students.toReversed(), { row: `${late},1.0 m/s`, email: `${late}@example.org`, version: 1, chosen: 1, marks: {} }]; // prettier-ignore
    known.hasNewerFile = true;
    const same = `The same class as ${tab.app.openClass.value.file.name}`;
    await term.dropClass(tab, known.students, fileOf(known.students, known.hasEmails), same);
  },
  async saveAndDropResults(term, tab, sheet, [number]) {
    tab.dispatch("focus");
    const shown = await term.shownClass(tab, sheet, number);
    if (!shown) return;
    shown.result.students.forEach(({ variant }, place) => (shown.students[place].version = Number(variant)));
    shown.known.hasNewerFile = true;
    await term.dropClass(tab, shown.students, resultsCsv(shown.result), shown.same);
  },
  openOtherSheet(term, { app }, sheet) {
    app.openId.value = term.sheets.find((each) => each !== sheet).id;
  },
  reload: (term, tab) => tab.reload(),
  hearOfChanges: (term) => term.browser.deliverEvents(),
};

const OFTEN = ["type", "type", "mark", "mark", "mark", "mark", "hearOfChanges", "newerFile"];
const number = fc.noBias(fc.nat(59));
const step = fc.tuple(oneOf([...Object.keys(ACTIONS), ...OFTEN]), number, fc.tuple(number, number, number));

test("through random edits, tabs, reloads, classes and marks, nothing is lost or moved, and no idle tab writes", () =>
  forAllAsync(
    fc.tuple(fc.tuple(number, number), fc.array(step, { maxLength: 40, size: "max" })),
    async ([firstClass, steps]) => {
      const term = new Term();
      const { browser } = term;
      await term.start();
      for (const [action, tabNumber, numbers] of [["addClass", 0, firstClass], ...steps]) {
        const tab = at(browser.tabs, tabNumber);
        browser.writes = [];
        await ACTIONS[action](term, tab, term.sheets.find(({ id }) => id === tab.app.openId.value), numbers); // prettier-ignore
        await browser.settle();
        expect(browser.writes.flatMap((write) => (write.tab === tab ? [] : write.key))).toEqual([]);
      }
      await term.check();
    },
    25,
  ));
