// Answers for a comune of a new project from the builder's table, until Python takes over.
import { onRendered } from "../../runtime/surface.js";
import { followResults } from "../sticky.js";
import { onChanged } from "./changes.js";
import { loadTable } from "./table.js";

const root = document.documentElement;
const comune = () => document.getElementById("field-site-comune");
const list = () => document.getElementById("field-site-comune-list");
const altitude = () => document.getElementById("field-site-altitude");
const notes = () => document.getElementById("field-site-altitude-notes");
const answers = () => document.querySelector("#main .answers");

let table, blank, shown;
let isOver = false;

// Resolves when the table is here, or cannot be had.
export async function answerAhead() {
  const url = document.querySelector(`meta[name=first-answers][lang=${root.lang}]`)?.content;
  // An edition may have been picked before this script came.
  const isPicked = ({ selected, defaultSelected }) => defaultSelected && !selected;
  if (!url || [...document.querySelectorAll("option")].some(isPicked)) return;
  blank = [altitude().closest(".field").outerHTML, answers().innerHTML];
  followResults();
  onRendered(() => {
    isOver = true;
    delete root.dataset.ahead;
  });
  onChanged(({ type, field, name }) => {
    if (isOver) return;
    if (name === comune().dataset.enter) return shown && show(shown, []);
    if (type === "edit" && field === comune().dataset.field) return follow();
    // The table knows nothing of another edition, altitude or building.
    isOver = true;
    show(undefined, []);
  });
  document.addEventListener("click", ({ target }) => pick(target.closest("[data-comune]")));
  document.addEventListener("keydown", pickByEnter, true);
  table = await loadTable(url).catch(() => undefined);
  follow();
}

function follow() {
  if (isOver || !table) return;
  const { named, suggestions } = table.search(comune().value);
  show(named, suggestions);
}

function show(named, suggestions) {
  list().replaceChildren(...suggestions.map(option));
  list().hidden = !suggestions.length;
  comune().setAttribute("aria-expanded", suggestions.length > 0);
  comune().removeAttribute("aria-activedescendant");
  comune().closest(".combobox").classList.remove("closed");
  if (named === shown) return;
  shown = named;
  const [field, ...cards] = named ? table.partsOf(named) : blank;
  answers().innerHTML = cards.join("");
  // The control itself stays, with whatever is typed in it.
  const made = document.createRange().createContextualFragment(field);
  const { defaultValue, placeholder } = made.querySelector("input");
  Object.assign(altitude(), { defaultValue, placeholder });
  notes().replaceWith(made.querySelector(".notes"));
  if (named) root.dataset.ahead = "table";
  else delete root.dataset.ahead;
}

function option({ row, label, province }) {
  const item = Object.assign(document.createElement("li"), { id: `option-ahead-${row}` });
  item.setAttribute("role", "option");
  item.dataset.comune = label;
  for (const [tag, textContent] of Object.entries({ strong: label, span: province })) {
    item.append(Object.assign(document.createElement(tag), { textContent }));
  }
  return item;
}

// Python gets it as typed text, which names that comune and no other.
function pick(item) {
  if (!item) return;
  comune().value = item.dataset.comune;
  comune().dispatchEvent(new Event("input", { bubbles: true }));
}

function pickByEnter({ key, target }) {
  if (key === "Enter" && target === comune()) pick(list().querySelector("[data-comune][aria-selected=true]"));
}
