// The plan is one stop of the Tab key. Arrows move between its targets, and Enter or Space taps one.
import { onRendered } from "../runtime/surface.js";

const TARGET = ".board [data-at]";
const STEPS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const all = () => [...document.querySelectorAll(TARGET)];
const placeOf = (target) => target.dataset.at.split(" ").map(Number);

let lastId;
// Kept while moving up and down, so that rows which are staggered do not make the focus drift.
let column;

function keepOneStop() {
  const last = document.getElementById(lastId);
  if (!last) return;
  for (const other of document.querySelectorAll(`${TARGET}[tabindex="0"]`)) other.tabIndex = -1;
  last.tabIndex = 0;
}

// Sideways, the next in the row; up or down, the nearest in the next row. So all can be reached.
function neighbour(from, [right, up]) {
  const [u, v] = placeOf(from);
  let best;
  let least = Infinity;
  for (const target of all()) {
    const [x, y] = placeOf(target);
    const ahead = (x - u) * right + (y - v) * up;
    const distance = up ? 100 * ahead + Math.abs(x - column) + (x < 0 ? 50 : 0) : ahead;
    if (ahead > 0 && (up || y === v) && distance < least) [best, least] = [target, distance];
  }
  return best;
}

document.addEventListener("focusin", ({ target }) => {
  if (!target.matches(TARGET)) return;
  lastId = target.id;
  [column] = placeOf(target);
  keepOneStop();
});

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (!target.matches(TARGET) || event.ctrlKey || event.metaKey || event.altKey) return;
  if (key in STEPS) {
    const kept = column;
    neighbour(target, STEPS[key])?.focus();
    if (STEPS[key][1]) column = kept;
  } else if (key === "Enter" || key === " ") {
    if (!event.repeat) target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  } else {
    return;
  }
  event.preventDefault();
});

onRendered(keepOneStop);
