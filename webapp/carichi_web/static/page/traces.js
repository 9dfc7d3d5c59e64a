// Python writes out only the traces that are open. A browser does not wait before it prints, so
// once the user pauses the steps of the others are fetched, and kept aside until the next change.
import { onCommand, onRendered, send, sendQuietly } from "../runtime/surface.js";

const PAUSE_MS = 400;
const root = document.documentElement;
const traces = (which) => [...document.querySelectorAll(`details.trace${which}`)];
const briefOf = (trace) => trace.querySelector(":scope > [data-brief]");

let told = "";
let timer;
// The id of a trace -> the HTML of its steps.
let aside = {};
let isWhole = false;
let isPrintWanted = false;
let afterPrinting = [];

function tell() {
  if (afterPrinting.length) return;
  const open = traces("[open]");
  const ids = open.map(({ id }) => id);
  if (ids.join() === told) return;
  told = ids.join();
  (open.some(briefOf) ? send : sendQuietly)({ type: "traces", open: ids });
}

function ask() {
  clearTimeout(timer);
  if (root.hasAttribute("data-busy")) timer = setTimeout(ask, PAUSE_MS);
  else if (traces("").some(briefOf)) sendQuietly({ type: "trace-steps" });
  else finish();
}

function finish() {
  isWhole = true;
  if (!isPrintWanted) return;
  isPrintWanted = false;
  setTimeout(print);
}

export function print() {
  if (isWhole && !root.hasAttribute("data-busy")) return window.print();
  isPrintWanted = true;
  ask();
}

send({ type: "traces", open: [] });
document.addEventListener("toggle", tell, true);
onRendered(tell);

onCommand("traces-outdated", () => {
  aside = {};
  isWhole = false;
  clearTimeout(timer);
  timer = setTimeout(ask, isPrintWanted ? 0 : PAUSE_MS);
});

onCommand("trace-steps", ({ steps, is_last: isLast }) => {
  for (const [id, html] of steps) aside[id] = (aside[id] ?? "") + html;
  if (isLast) finish();
  else ask();
});

document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.key !== "p") return;
  if (isWhole || !traces("").some(briefOf)) return;
  event.preventDefault();
  print();
});

// Not every browser lets a style sheet open a <details>.
addEventListener("beforeprint", () => {
  for (const trace of traces("")) {
    const brief = briefOf(trace);
    if (brief && isWhole) {
      const steps = Object.assign(document.createElement("ol"), { className: "steps", innerHTML: aside[trace.id] ?? "" });
      brief.replaceWith(steps);
      // A rendering meanwhile has put its own in their place.
      afterPrinting.push(() => steps.replaceWith(brief));
    }
    if (!trace.open) afterPrinting.push(() => (trace.open = false));
    trace.open = true;
  }
});

addEventListener("afterprint", () => {
  for (const undo of afterPrinting.splice(0)) undo();
  tell();
});
