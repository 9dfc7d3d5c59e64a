// What is to be checked: its count, asked for once the user pauses, and the way to each doubt.
import { onCommand, onRendered, sendQuietly } from "../runtime/surface.js";

const PAUSE_MS = 700;
let timer, sought;

const ask = () => sendQuietly({ type: "review-count" });

function wait() {
  clearTimeout(timer);
  if (document.querySelector("#rail [data-pending]")) timer = setTimeout(resume, PAUSE_MS);
}

const resume = () => (document.documentElement.hasAttribute("data-busy") ? wait() : ask());

function reveal({ section, name }) {
  const marks = [...document.querySelectorAll("#main [data-doubt]")].filter((mark) => mark.dataset.doubt === name);
  const mark = marks.find((each) => each.closest(".field")) ?? marks[0];
  for (let fold = mark; (fold = fold?.parentElement.closest("details")); ) fold.open = true;
  mark?.closest(".field")?.querySelector("input, select")?.focus({ preventScroll: true });
  mark?.scrollIntoView({ block: "center" });
  // Its trace is written out only now that it is open.
  if (mark?.closest("[data-brief]")) sought = { section, name };
}

onRendered(() => {
  wait();
  if (!sought || !document.querySelector(`[data-section="${sought.section}"]`)) return;
  // After the page has gone to the top of the new section.
  const wanted = sought;
  queueMicrotask(() => reveal(wanted));
  sought = undefined;
});

onCommand("review-continue", () => {
  clearTimeout(timer);
  resume();
});

onCommand("review-show", (wanted) => {
  sought = wanted;
  location.hash = wanted.section;
});
