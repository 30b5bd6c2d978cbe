// A tab, and the elements in it. The names are Playwright's, which cannot itself drive an installed Firefox or WebKit.
import { Key } from "selenium-webdriver";
import { vi } from "vitest";

/** Only a test that fails waits this long. */
export const PATIENCE = { timeout: Number(process.env.PATIENCE_MS ?? 60_000), interval: 50 };

const KEYS = { ...Key, BACKSPACE: Key.BACK_SPACE, ENTER: Key.RETURN };

/** "Control+z", "Enter" and "ArrowDown" are keys. */
const keysOf = (chord) =>
  chord.split("+").map((name) => (name.length === 1 ? name : KEYS[name.replace(/\B[A-Z]/, "_$&").toUpperCase()]));

/** Words match in any case and as part of a longer text, unless `exact` is set. */
class Scope {
  constructor(page, steps) {
    this.page = page ?? this;
    this.steps = steps;
  }

  #then = (...step) => new Locator(this.page, [...this.steps, step]);
  /** Takes `hasText`. */
  locator = (selector, options = {}) => this.#then("css", selector, options);
  frameLocator = (selector) => this.#then("frame", selector);
  /** Takes `name`, `exact` and `level`. */
  getByRole = (role, options = {}) => this.#then("role", role, options);
  getByLabel = (words, options = {}) => this.#then("label", words, options);
  getByText = (words, options = {}) => this.#then("text", words, options);
  getByAltText = (words, options = {}) => this.#then("alt", words, options);
  nth = (place) => this.#then("nth", place);
  first = () => this.nth(0);
}

/** Finds its elements anew each time. What reads or acts on one element waits until there is exactly one. */
class Locator extends Scope {
  evaluateAll(use, argument) {
    return this.page.evaluate(`([steps, argument]) => (${use})(testing.findAll(steps), argument)`, [this.steps, argument]); // prettier-ignore
  }

  /** Runs `use` in the page, once the element is there and `isReady` for it. */
  async #once(isReady, use, argument) {
    const attempt = `async (all, argument) => all.length !== 1 ? { obstacle: all.length + " elements match" }
      : !(${isReady})(all[0], argument) ? { obstacle: "it is not ready: " + all[0].outerHTML.slice(0, 200) }
      : { value: await (${use})(all[0], argument) }`;
    const { value } = await this.#until(() => this.evaluateAll(attempt, argument));
    return value;
  }

  /** The error is made first, so that it points at the test's own line. */
  async #until(attempt) {
    const error = new Error();
    for (const end = Date.now() + PATIENCE.timeout; ;) {
      const outcome = await attempt();
      if (!outcome.obstacle) return outcome;
      if (Date.now() > end)
        throw Object.assign(error, { message: `${JSON.stringify(this.steps)}: ${outcome.obstacle}` });
      await new Promise((resolve) => setTimeout(resolve, PATIENCE.interval));
    }
  }

  #act = (use, argument) => this.#once((it) => testing.isShown(it) && !it.matches(":disabled"), use, argument);

  evaluate = (use, argument) => this.#once(() => true, use, argument);
  count = () => this.evaluateAll((all) => all.length);
  allTextContents = () => this.evaluateAll((all) => all.map(({ textContent }) => textContent));
  textContent = () => this.evaluate(({ textContent }) => textContent);
  innerText = () => this.evaluate(({ innerText }) => innerText);
  inputValue = () => this.evaluate(({ value }) => value);
  isChecked = () => this.evaluate(({ checked }) => checked);
  isDisabled = () => this.evaluate((element) => element.matches(":disabled"));
  getAttribute = (name) => this.evaluate((element, name) => element.getAttribute(name), name);
  focus = () => this.#act((element) => element.focus());

  /** Waits until it can be seen. */
  waitFor = () => this.#once((element) => testing.isShown(element), () => {}); // prettier-ignore
  waitForNone = () => this.#until(async () => ({ obstacle: (await this.count()) > 0 && "it is still there" }));

  /** With the real mouse, so it fails on an element that is covered. */
  async click({ clickCount = 1 } = {}) {
    await this.#until(async () => {
      const point = await this.#act((element) => testing.aimAt(element));
      if (!point) return { obstacle: "something else covers it" };
      await this.page.perform((actions) => {
        actions.move({ ...point, duration: 0 });
        for (let done = 0; done < clickCount; done++) actions.press().release();
      });
      return { obstacle: !(await this.page.evaluate(() => testing.clickHasHit())) && "the click missed it" };
    });
  }

  async press(chord) {
    await this.focus();
    await this.page.keyboard.press(chord);
  }

  /** Replaces the field's text at one stroke, as pasting does. */
  async fill(text) {
    await this.press("Control+a");
    if (text === "") await this.page.keyboard.press("Backspace");
    else await this.evaluate((field, text) => field.ownerDocument.execCommand("insertText", false, text), text);
  }

  /** By its value or its words. An open list is a window of the system's, so this sends the events itself. */
  selectOption(choice) {
    return this.#once(
      (select, choice) => !select.disabled && [...select.options].some((it) => [it.value, it.text].includes(choice)),
      (select, choice) => {
        select.value = [...select.options].find(({ value, text }) => [value, text].includes(choice)).value;
        for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, { bubbles: true }));
      },
      choice,
    );
  }
}

/** Use one tab at a time: each call brings its own tab to the front. */
export class Page extends Scope {
  /** What the page threw, and each address that it asked for. */
  faults = [];
  isClosed = false;

  constructor(browser, handle) {
    super(undefined, []);
    this.browser = browser;
    this.handle = handle;
  }

  async inFront() {
    const { browser, handle } = this;
    if (this.isClosed) throw new Error("this tab is closed; opening a page afresh closes all earlier ones");
    if (browser.front !== handle) await browser.driver.switchTo().window((browser.front = handle));
    return browser.driver;
  }

  /** Runs the function in the page. Its argument and its result travel as JSON. */
  async evaluate(use, argument) {
    // In Firefox, a driver's script has a global object of its own.
    const script = `return (async (globalThis, [argument]) => {
      const value = await (${use})(argument);
      return JSON.stringify({ value, faults: window.testing?.takeFaults() ?? [] });
    })(window, JSON.parse(arguments[0]))`;
    const driver = await this.inFront();
    const { value, faults } = JSON.parse(await driver.executeScript(script, JSON.stringify([argument])));
    this.faults.push(...faults);
    return value;
  }

  async perform(addActions) {
    const actions = (await this.inFront()).actions({ async: true });
    addActions(actions);
    await actions.perform();
    // Otherwise two clicks in a row could count as a double click.
    await actions.clear();
  }

  keyboard = {
    type: (text) => this.perform((actions) => actions.sendKeys(text.replaceAll("\n", Key.RETURN))),
    press: (chord) =>
      this.perform((actions) => {
        const keys = keysOf(chord);
        for (const key of keys) actions.keyDown(key);
        for (const key of keys.toReversed()) actions.keyUp(key);
      }),
  };

  url = () => this.evaluate(() => location.href);

  /** Collects the page's last faults first. */
  async #leave(go) {
    await this.evaluate(() => {});
    await go(await this.inFront());
  }

  goto = (url) => this.#leave((driver) => driver.get(url));
  reload = () => this.#leave((driver) => driver.navigate().refresh());

  async close() {
    await this.#leave((driver) => driver.close());
    this.isClosed = true;
  }

  async setViewportSize(viewport) {
    await this.inFront();
    await this.browser.resize((this.viewport = viewport));
  }

  /** Until the next reload. Without this, each is answered with Cancel. */
  answerConfirms = (answer) => this.evaluate((answer) => void (testing.confirms.answer = answer), answer);
  confirmsAsked = () => this.evaluate(() => testing.confirms.asked);

  /** Waits for the next file that the page saves. */
  async savedFile() {
    await vi.waitUntil(() => this.evaluate(() => testing.saved.length > 0), PATIENCE);
    const [name, address] = await this.evaluate(async () => {
      const { name, blob } = testing.saved.shift();
      const reader = new FileReader();
      reader.readAsDataURL(blob);
      await new Promise((resolve) => (reader.onloadend = resolve));
      return [name, reader.result];
    });
    const bytes = Buffer.from(address.split(",")[1], "base64");
    return { name, bytes, text: bytes.toString() };
  }

  /** Not in WebKit, whose driver cannot print. */
  async pdf() {
    return Buffer.from(await (await this.inFront()).printPage({}), "base64");
  }
}
