// The page's own script: it reports what the user does, and does what only a browser can.
import { onCommand, onRendered, send } from "../runtime/surface.js";
import "./combobox.js";
import "./plan.js";
import "./report.js";
import "./review.js";
import "./sticky.js";
import "./tables.js";
import { answerAhead } from "./ahead/first-answer.js";
import { showStoredPage } from "./ahead/stored-page.js";
import { shareHeld } from "./delivery.js";
import { locate } from "./device.js";
import { replayEdits, toggleSign } from "./fields.js";
import { chooseFile } from "./files.js";
import { ownFirm } from "./firm.js";
import { applyLanguage, firstLanguage, rememberLanguage } from "./language.js";
import { enlarge } from "./photos.js";
import { listProjects, openLast, openStored } from "./store/projects.js";
import { print } from "./traces.js";

const rail = document.getElementById("rail");

// What buttons with `data-command` do. These need the tap itself, not Python's later answer.
const COMMANDS = {
  locate,
  print,
  open: chooseFile,
  enlarge,
  share: shareHeld,
  sign: toggleSign,
  more: () => rail.classList.toggle("open"),
  stored({ dataset }) {
    openStored(dataset.id);
    location.hash = "site";
  },
};

document.addEventListener("click", ({ target }) => {
  const { action } = target.closest("[data-action]")?.dataset ?? {};
  if (action) send({ type: "action", name: action });
  const button = target.closest("[data-command]");
  if (button) COMMANDS[button.dataset.command](button);
  if (!target.closest("#rail .more")) rail.classList.remove("open");
});

document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const name = { z: event.shiftKey ? "redo" : "undo", y: "redo", s: "save" }[event.key.toLowerCase()];
  if (!name) return;
  event.preventDefault();
  send({ type: "action", name });
});

function followAddress() {
  const [, packed] = location.hash.match(/^#project=(.*)/s) ?? [];
  if (packed !== undefined) {
    send({ type: "link", packed });
    // Once open it is a stored project, and a reload must not bring the link's version back.
    onceRendered(() => history.replaceState(null, "", "#site"));
  }
  send({ type: "navigate", section: packed === undefined ? location.hash.slice(1) : "site" });
  if (location.hash === "#projects") listProjects();
}

let afterRendering = [];
const onceRendered = (callback) => afterRendering.push(callback);
let shownSection;

onRendered(() => {
  for (const callback of afterRendering.splice(0)) callback();
  const heading = document.querySelector("[data-section]");
  document.title = `${heading.querySelector("h1").textContent} · Carichi`;
  if (shownSection && shownSection !== heading.dataset.section) {
    scrollTo(0, 0);
    heading.querySelector("h1").focus({ preventScroll: true });
  }
  shownSection = heading.dataset.section;
  document.getElementById("main").hidden = false;
});

onCommand("go", ({ section }) => (location.hash = section));
onCommand("language", ({ language }) => {
  rememberLanguage(language);
  listProjects();
});
addEventListener("hashchange", followAddress);

const language = firstLanguage();
const tappedEarly = document.querySelector('[data-early="tapped"]')?.id;
applyLanguage(language);
// What was rendered ahead is the first section, and no other.
document.getElementById("main").hidden = !["", "#site"].includes(location.hash);
send({ type: "start", language });
const opening = openLast();
if (opening) showStoredPage(opening);
const isNew = !opening && !ownFirm() && !document.getElementById("main").hidden;
// On a first visit the large files wait for it.
export const headStart = isNew ? answerAhead() : undefined;
followAddress();
replayEdits();
if (tappedEarly) document.getElementById(tappedEarly).click();
