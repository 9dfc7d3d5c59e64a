// The projects kept in this browser: one record each, { revision, modified, name, place, text }.
import { onCommand, send } from "../runtime/surface.js";
import { retryFirm } from "./firm.js";
import { keepForGood, local, session } from "./storage.js";

const PREFIX = "carichi.project.";
const CURRENT = "carichi.current";

const token = () => crypto.getRandomValues(new Uint32Array(2)).join("");
const idsIn = (area) =>
  area.keys().flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));

// Records that the store would not take. The tab's own store keeps them over a reload.
const unsaved = new Map(idsIn(session).map((id) => [id, session.read(PREFIX + id)]));
// The revision of each project that this tab last read or wrote.
const known = new Map();
let current;

const valid = (record) => (typeof record?.text === "string" ? record : null);
const read = (id) => valid(unsaved.get(id)) ?? valid(local.read(PREFIX + id));

// Never writes over a version that this tab has not seen: that one is kept as a copy.
function keep(id, record) {
  const theirs = valid(local.read(PREFIX + id));
  const clashes = theirs && theirs.revision !== record.base && theirs.text !== record.text;
  if (clashes && local.write(PREFIX + token(), theirs)) send({ type: "report", what: "conflict" });
  else if (clashes) return setAside(id, record);
  if (!local.write(PREFIX + id, record)) return setAside(id, record);
  known.set(id, record.revision);
  unsaved.delete(id);
  session.remove(PREFIX + id);
}

function setAside(id, record) {
  unsaved.set(id, record);
  if (!session.write(PREFIX + id, record)) session.remove(PREFIX + id);
}

function retryUnsaved() {
  for (const [id, record] of unsaved) keep(id, record);
}

function makeCurrent(id) {
  current = id;
  session.write(CURRENT, id);
  local.write(CURRENT, id);
}

export function openStored(id) {
  const record = read(id);
  if (!record) return;
  const revision = unsaved.has(id) ? record.base : record.revision;
  send({ type: "stored", id, revision: revision ?? "", text: record.text });
}

// A tab comes back to its own project; a new tab, to the one last used.
export function openLast() {
  retryUnsaved();
  openStored(session.read(CURRENT) ?? local.read(CURRENT));
  if (unsaved.size) listProjects();
}

export function listProjects() {
  const style = { dateStyle: "medium", timeStyle: "short" };
  const projects = [...new Set([...idsIn(local), ...unsaved.keys()])]
    .map((id) => ({ id, ...read(id) }))
    .filter(valid)
    .sort((one, other) => other.modified - one.modified)
    .map(({ id, name, place, modified }) => ({
      id,
      name: String(name ?? ""),
      place: String(place ?? ""),
      modified: new Date(modified).toLocaleString(document.documentElement.lang, style),
    }));
  send({ type: "library", projects, failed: unsaved.size > 0 });
}

onCommand("store", ({ id, ...project }) => {
  const hadFailed = unsaved.size > 0;
  const base = known.get(id);
  keep(id, { ...project, base, revision: token(), modified: Date.now() });
  if (!unsaved.has(id)) retryUnsaved();
  makeCurrent(id);
  if (hadFailed !== unsaved.size > 0 || location.hash === "#projects") listProjects();
  keepForGood();
});

onCommand("opened", ({ id, revision }) => {
  known.set(id, revision);
  makeCurrent(id);
});

onCommand("remove", ({ id }) => {
  unsaved.delete(id);
  for (const area of [local, session]) area.remove(PREFIX + id);
  retryUnsaved();
  retryFirm();
  listProjects();
});

// Another tab wrote. If it is the same project, this tab follows.
addEventListener("storage", ({ key }) => {
  if (key === PREFIX + current && !unsaved.has(current)) openStored(current);
  if (key?.startsWith(PREFIX) && location.hash === "#projects") listProjects();
});

addEventListener("beforeunload", (event) => unsaved.size && event.preventDefault());
