// Shows the page of the last visit until Python is back, and keeps one for the next.
import { caughtUp, onCommand, onRendered, sendQuietly } from "../../runtime/surface.js";
import { firmVersion } from "../firm.js";
import { gridVersion } from "../grid.js";
import { followResults } from "../sticky.js";
import * as pages from "../store/pages.js";
import { hasFailed, openVersion } from "../store/projects.js";
import { onChanged } from "./changes.js";

const PAUSE_MS = 400;
// The list of projects changes with no change to the open one.
const NEVER_KEPT = "projects";

const root = document.documentElement;
const main = document.getElementById("main");
const { release } = JSON.parse(document.getElementById("boot-release").textContent);

// All that a section is drawn from.
const stampOf = ({ id, revision }) => JSON.stringify([release, root.lang, id, revision, firmVersion(), gridVersion()]);

// `opening` gives the id and the revision of the project that Python is about to open.
export function showStoredPage(opening) {
  let isOver = false;

  async function show() {
    const { hash } = location;
    const [version, page] = await Promise.all([opening, pages.read(hash.slice(1) || "site")]);
    if (isOver || hash !== location.hash || !version || page?.stamp !== stampOf(version)) return;
    const focused = document.activeElement.id;
    for (const [id, html] of Object.entries(page.regions)) document.getElementById(id).innerHTML = html;
    main.hidden = false;
    document.getElementById(focused)?.focus({ preventScroll: true });
    root.dataset.ahead = "stored";
    followResults();
  }

  // A field of the section that was left would no longer reach Python.
  function leave() {
    if (root.dataset.ahead) main.hidden = true;
    show();
  }

  const markEdited = ({ target }) => target.setAttribute("data-edited", "");

  onChanged(() => {
    isOver = true;
    if (root.dataset.ahead !== "stored") return;
    root.dataset.ahead = "stale";
    for (const each of main.querySelectorAll("[data-value]")) delete each.dataset.value;
  });
  addEventListener("hashchange", leave);
  addEventListener("input", markEdited);
  onRendered(() => {
    isOver = true;
    if (root.dataset.ahead === "stored") delete root.dataset.ahead;
    removeEventListener("hashchange", leave);
    removeEventListener("input", markEdited);
  });
  caughtUp.then(() => delete root.dataset.ahead);
  show();
}

let timer;

function wait() {
  clearTimeout(timer);
  timer = setTimeout(keep, PAUSE_MS);
}

// Sito too, since an address with no section opens there. One a turn, so that an edit waits little.
function keep() {
  if (!("ready" in root.dataset) || "busy" in root.dataset) return root.dataset.boot === "failed" || wait();
  const version = openVersion();
  if (!version.revision || "fault" in root.dataset || hasFailed()) return;
  const stamp = stampOf(version);
  const open = main.querySelector("[data-section]").dataset.section;
  const section = [open, "site"].find((each) => each !== NEVER_KEPT && !pages.isWritten(each, stamp));
  if (section) sendQuietly({ type: "page-keep", project: version.id, section, stamp });
}

onCommand("page-kept", ({ section, stamp, regions }) => {
  if (stamp !== stampOf(openVersion()) || hasFailed()) return;
  pages.write(section, { stamp, regions });
  // Once this turn is over.
  clearTimeout(timer);
  timer = setTimeout(keep);
});

onRendered(wait);
document.addEventListener("visibilitychange", () => (document.hidden ? keep() : wait()));
