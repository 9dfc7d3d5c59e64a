// Morphs elements of the page into the HTML that Python last gave for them.
import morphdom from "../vendor/morphdom.js";
import { CONTROLS, protectedStates, setState } from "./controls.js";
import { differences, outline } from "./differences.js";

const KEPT = "[data-plot], [data-keep]";

// Element id -> HTML, also for regions that are not in the page now.
const wanted = new Map();
// Region -> the outline of its HTML.
const shown = new WeakMap();
// The regions that a script, or the user, has changed since: their HTML no longer describes them.
const disturbed = new WeakSet();
const watcher = new MutationObserver(noteChanges);
// <details> -> whether its HTML last said open, or null once the user has had a say.
const declaredOpen = new WeakMap();

// `answered` are controls to reset even if their HTML is unchanged. Returns whether any HTML was.
export function showRegions(regions, answered) {
  for (const [id, html] of Object.entries(regions)) wanted.set(id, html);
  const restoreFocus = rememberFocus();
  const states = protectedStates();
  const controls = new Set(answered);
  let morphed = false;
  noteChanges(watcher.takeRecords());
  watcher.disconnect();
  // One at a time, since a region may bring in another.
  for (let region; (region = nextStale()); morphed = true) {
    for (const [element, html] of toMorph(region)) morph(element, html);
    for (const control of region.querySelectorAll(CONTROLS)) controls.add(control);
  }
  for (const control of controls) {
    if (isRendered(control)) setState(control, states.get(control));
  }
  for (const region of [...wanted.keys()].map((id) => document.getElementById(id))) {
    if (region) watcher.observe(region, { subtree: true, childList: true, attributes: true, characterData: true });
  }
  restoreFocus();
  return morphed;
}

function noteChanges(records) {
  for (const { target, type } of records) {
    let holder = type === "childList" ? target : target.parentElement;
    while (holder && !hasOwnContent(holder)) holder = holder.parentElement;
    if (holder) disturbed.add(holder);
  }
}

const hasOwnContent = (element) => shown.has(element) || element.matches(KEPT);

function toMorph(region) {
  const [before, after] = [shown.get(region), outline(wanted.get(region.id))];
  shown.set(region, after);
  if (disturbed.delete(region) || !before) return [[region, after.html]];
  return differences(region, before, after, hasOwnContent);
}

function nextStale() {
  for (const [id, html] of wanted) {
    const element = document.getElementById(id);
    if (element && shown.get(element)?.html !== html) return element;
  }
}

// Whether the control comes from Python's HTML, rather than from the frame or a script.
function isRendered(control) {
  if (!control.matches(CONTROLS)) return false;
  for (let parent = control.parentElement; parent; parent = parent.parentElement) {
    if (shown.has(parent)) return true;
    if (parent.matches(KEPT)) return false;
  }
  return false;
}

function morph(element, html) {
  const target = element.cloneNode(false);
  target.innerHTML = html;
  let keepChildren;
  morphdom(element, target, {
    childrenOnly: true,
    getNodeKey: (node) => node.getAttribute?.("id") || plotKey(node),
    onBeforeElUpdated(from, to) {
      if (from.localName === "details") keepOpenState(from, to);
      keepChildren = shown.has(from) || (from.matches(KEPT) && to.matches(KEPT));
      return !from.isEqualNode(to);
    },
    // morphdom would also write the live state of controls, which setState does with more care.
    onBeforeElChildrenUpdated(from, to) {
      if (!from.matches("input, option, textarea")) return !keepChildren;
      if (from.textContent !== to.textContent) from.textContent = to.textContent;
      return false;
    },
  });
  for (const details of element.querySelectorAll("details")) {
    if (!declaredOpen.has(details)) declaredOpen.set(details, details.open);
  }
}

const plotKey = (node) => node.dataset?.plot && `plot ${node.dataset.plot}`;

function keepOpenState(from, to) {
  // One that came with the frame has not been seen yet. If it is closed, nobody has touched it.
  const untouched = (declaredOpen.has(from) ? declaredOpen.get(from) : to.open && from.open) === from.open;
  declaredOpen.set(from, untouched ? to.open : null);
  if (!untouched) to.open = from.open;
}

// An element loses the focus when it is moved or replaced.
function rememberFocus() {
  const focused = document.activeElement;
  const { id, selectionStart, selectionEnd } = focused ?? {};
  return () => {
    const element = focused?.isConnected ? focused : document.getElementById(id);
    if (!element || element === document.activeElement) return;
    element.focus({ preventScroll: true });
    if (selectionStart != null && element.selectionStart != null) {
      element.setSelectionRange(selectionStart, selectionEnd);
    }
  };
}
