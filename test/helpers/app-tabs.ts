// The app's own store, run in Node as several tabs of one browser. Only the browser's parts are stood in for.
import { setImmediate } from "node:timers/promises";
import { build } from "esbuild";
import { JOBS } from "../../app/worker/jobs.js";

const STORE =
  "calculation classes deleting editing grading history notices place preview printings sheets stored-files";
const STAND_INS = {
  "idb-keyval": "export const { createStore, get, set, del } = host.files;",
  runner: "export const runAlone = host.run; export class Runner { run = host.run; stop() {} }",
};

const standIns = {
  name: "stand-ins",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^idb-keyval$|\/runner\.js$/ }, ({ path }) => ({
      path: path in STAND_INS ? path : "runner",
      namespace: "stand-in",
    }));
    onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: STAND_INS[path] }));
  },
};

const modules = [...STORE.split(" ").map((name) => `store/${name}`), "files/take-files"];
const { outputFiles } = await build({
  stdin: { contents: modules.map((path) => `export * from "./${path}.js";`).join("\n"), resolveDir: "app" },
  bundle: true,
  write: false,
  globalName: "app",
  plugins: [standIns],
});
const GLOBALS = ["host", "localStorage", "sessionStorage", "addEventListener", "matchMedia", "navigator"];
const startApp = new Function(...GLOBALS, `${outputFiles[0].text}; return app;`);

/** As in a browser, its own keys are those that are stored. */
function storageOn(items, beforeWriting = () => {}) {
  const methods = {
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => (beforeWriting(key, value), (items[key] = value)),
    removeItem: (key) => (beforeWriting(key, null), delete items[key]),
    length: 0,
  };
  return new Proxy(items, { get: (_, name) => methods[name] });
}

async function outcomeOf(name, input) {
  const messages = [];
  const reporting = { onWarning: ({ level, message }) => messages.push({ level, text: message }), onProgress() {} };
  try {
    return { value: await JOBS[name](structuredClone(input), reporting), messages };
  } catch (error) {
    return { messages: [{ level: "error", text: error.message }] };
  }
}

export class Browser {
  tabs = [];
  /** The tab and the key of each write to the storage. */
  writes = [];
  isFull = false;
  busy = 0;

  /** `files` maps ids to buffers. */
  constructor(texts = {}, files = new Map()) {
    Object.assign(this, { texts, files });
  }

  openTab() {
    const tab = new Tab(this);
    this.tabs.push(tab);
    return tab;
  }

  /** Waits until no tab has a job or a file on its way. */
  async settle() {
    do await setImmediate();
    while (this.busy > 0);
  }

  async deliverEvents() {
    for (const tab of this.tabs) for (const key of tab.missed.splice(0)) tab.dispatch("storage", { key });
    await this.settle();
  }
}

class Tab {
  /** The keys that other tabs have changed. The tab hears of them only at `deliverEvents`. */
  missed = [];
  session = {};
  timesAskedToPersist = 0;

  constructor(browser) {
    this.browser = browser;
    this.reload();
  }

  dispatch(type, event) {
    for (const [wanted, listener] of this.listeners) if (wanted === type) listener(event);
  }

  /** Whatever the page had on its way is dropped. */
  close() {
    [this.listeners, this.missed] = [[], []];
  }

  reload() {
    this.close();
    const { browser, listeners } = this;
    const later = async (work) => {
      browser.busy++;
      await setImmediate();
      const result = listeners === this.listeners && (await work());
      browser.busy--;
      return listeners === this.listeners ? result : new Promise(() => {});
    };
    const files = {
      createStore: () => browser.files,
      get: (id) => later(() => browser.files.get(id)),
      set: (id, buffer) => later(() => browser.files.set(id, buffer)),
      del: (id) => later(() => browser.files.delete(id)),
    };
    const beforeWriting = (key, value) => {
      if (browser.isFull && value !== null) throw new Error("the storage is full");
      browser.writes.push({ tab: this, key });
      for (const other of browser.tabs) if (other !== this) other.missed.push(key);
    };
    this.app = startApp(
      { files, run: (name, input) => later(() => outcomeOf(name, input)) },
      storageOn(browser.texts, beforeWriting),
      storageOn(this.session),
      (type, listener) => listeners.push([type, listener]),
      () => ({ matches: false, addEventListener() {} }),
      { storage: { persist: async () => this.timesAskedToPersist++ } },
    );
  }

  /** `choice` is the words of the button to press if the app asks. */
  async drop(name, text, choice) {
    const { app, browser } = this;
    const stop = app.question.subscribe((asked) => {
      const place = asked?.choices.indexOf(choice);
      if (asked) queueMicrotask(() => asked.answer(place < 0 ? undefined : place));
    });
    await app.takeFiles([new File([text], name)]);
    stop();
    await browser.settle();
  }

  /** Goes to Grade and past the columns, and gives the results as they are shown. */
  async results() {
    const { app, browser } = this;
    app.go("grade");
    await browser.settle();
    if (app.openClass.value && !app.isChecked.value) app.setColumns(app.chosenColumns.value, true);
    await browser.settle();
    return app.reviewing.current.value?.value?.result;
  }
}
