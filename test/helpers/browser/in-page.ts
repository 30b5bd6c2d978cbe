// Runs in each page before the page's own scripts. It notes faults and saved files, answers confirms, and finds elements.
import { queryAllByAltText, queryAllByLabelText, queryAllByRole } from "@testing-library/dom";

const tidy = (text) => text.replace(/\s+/g, " ").trim();
const matcher = (words, exact) => (text) =>
  exact ? tidy(text) === words : tidy(text).toLowerCase().includes(words.toLowerCase());

function innermostWith(matches, root) {
  const candidates = [root, ...root.querySelectorAll(":not(script, style)")];
  const all = candidates.filter(({ textContent }) => textContent !== null && matches(textContent));
  const shown = all.filter((element) => element.closest("body") && !element.querySelector("script"));
  return shown.filter((element, at) => !element.contains(shown[at + 1] ?? null));
}

const QUERIES = {
  css: (root, selector, { hasText = "" }) =>
    [...root.querySelectorAll(selector)].filter(({ textContent }) => matcher(hasText)(textContent)),
  frame: (root, selector) => [...root.querySelectorAll(selector)].flatMap((frame) => frame.contentDocument ?? []),
  role: (root, role, { name, exact, level }) =>
    queryAllByRole(root, role, { level, name: name === undefined ? undefined : matcher(name, exact) }),
  label: (root, words, { exact }) => queryAllByLabelText(root, matcher(words, exact)),
  alt: (root, words, { exact }) => queryAllByAltText(root, matcher(words, exact)),
  text: (root, words, { exact }) => innermostWith(matcher(words, exact), root),
};

function findAll(steps) {
  return steps.reduce(
    (found, [by, what, options = {}]) =>
      by === "nth"
        ? found.slice(what).slice(0, 1)
        : [...new Set(found.flatMap((at) => QUERIES[by](at, what, options)))],
    [document],
  );
}

const isShown = (element) => element.getClientRects().length > 0 && element.checkVisibility({ visibilityProperty: true }); // prettier-ignore

/** The middle of what can be seen of the element, in the top window. Undefined if something else lies there. */
function pointOn(element) {
  const view = element.ownerDocument.defaultView;
  const { left, top, right, bottom } = element.getClientRects()[0];
  const x = Math.floor((Math.max(left, 0) + Math.min(right, view.innerWidth)) / 2);
  const y = Math.floor((Math.max(top, 0) + Math.min(bottom, view.innerHeight)) / 2);
  if (!element.contains(element.ownerDocument.elementFromPoint(x, y))) return undefined;
  const frame = view.frameElement;
  if (!frame) return { x, y };
  const corner = frame.getBoundingClientRect();
  const point = { x: Math.round(x + corner.left + frame.clientLeft), y: Math.round(y + corner.top + frame.clientTop) };
  return document.elementFromPoint(point.x, point.y) === frame ? point : undefined;
}

let click;

/** The page may move before the click arrives. A click that misses is then swallowed, so that it can be tried again. */
function aimAt(element) {
  if (!pointOn(element)) element.scrollIntoView({ block: "center", inline: "nearest" });
  const point = pointOn(element);
  if (!point) return undefined;
  const aimed = (click = { hasHit: undefined, listening: new AbortController() });
  const judge = (event) => {
    aimed.hasHit ??= element.contains(event.target);
    if (aimed.hasHit) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const view of new Set([window, element.ownerDocument.defaultView]))
    for (const type of ["mousedown", "mouseup", "click"])
      view.addEventListener(type, judge, { capture: true, signal: aimed.listening.signal });
  return point;
}

/** A click that led to another page has hit. */
function clickHasHit() {
  click?.listening.abort();
  return !click || click.hasHit === true;
}

const framesIn = (view) => [view, ...[...view.document.querySelectorAll("iframe")].flatMap((frame) => frame.contentDocument ? framesIn(frame.contentWindow) : [])]; // prettier-ignore

function takeFaults() {
  const requests = framesIn(window).flatMap(({ performance }) => {
    const addresses = performance.getEntriesByType("resource").map(({ name }) => name);
    performance.clearResourceTimings();
    return addresses.filter((address) => !/^(?:file|data|blob|about):/.test(address));
  });
  return [...testing.faults.splice(0), ...requests];
}

const testing = {
  faults: [],
  saved: [],
  confirms: { answer: false, asked: [] },
  findAll,
  isShown,
  aimAt,
  clickHasHit,
  takeFaults,
};
window.testing = testing;

const noteFault = (fault) => top.testing.faults.push(String(fault));
addEventListener("error", ({ message }) => noteFault(message));
addEventListener("unhandledrejection", ({ reason }) => noteFault(reason));
addEventListener("securitypolicyviolation", ({ blockedURI }) => blockedURI.includes("//") && noteFault(blockedURI));

window.confirm = (question) => {
  top.testing.confirms.asked.push(question);
  return top.testing.confirms.answer;
};

// WebKit would ask where a file goes, in a window that no driver reaches. So a saved file is caught at its link.
const blobs = new Map();
const { createObjectURL } = URL;
URL.createObjectURL = (blob) => {
  const address = createObjectURL(blob);
  blobs.set(address, blob);
  return address;
};
HTMLAnchorElement.prototype.click = function () {
  if (this.download) testing.saved.push({ name: this.download, blob: blobs.get(this.href) });
  else HTMLElement.prototype.click.call(this);
};

document.currentScript.remove();
