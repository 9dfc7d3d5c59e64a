// The projects kept in this browser, as Python sees them: the open one, and the list.
import { onCommand, send, sendWhenReady } from "../../runtime/surface.js";
import { retryFirm } from "../firm.js";
import { keepForGood, local, session } from "../storage.js";
import * as album from "./album.js";
import { digestsIn, markFiled, removeUnused } from "./database.js";
import * as pages from "./pages.js";
import * as records from "./records.js";
import { hasSeen, lineage, newWriter } from "./versions.js";

const CURRENT = "carichi.current";
const TAB_LOCK = "carichi.tab";
const PAUSE_MS = 250;

// The project that this tab has open: its `id`, its `next` revision, the `last` that the tab read
// or wrote, and the `photos` that it has had, to which an undo may return.
let open = { photos: new Set() };
let toldOfFailure = false;
let flushTimer;

// Each tab holds it for as long as it is open.
const announced = new Promise((granted, refused) => {
  navigator.locks.request(TAB_LOCK, { mode: "shared" }, () => new Promise(() => granted())).catch(refused);
});
announced.catch(() => {});

export const openVersion = () => ({ id: open.id, revision: open.last?.revision });
export const hasFailed = () => records.hasFailed() || album.hasFailed();
const isListShown = () => location.hash === "#projects";
const spared = () => [...open.photos, ...records.waiting().flatMap(([, { text }]) => digestsIn(text))];

function makeCurrent(id, seen = []) {
  const photos = id === open.id ? open.photos : new Set();
  open = { id, photos, next: newWriter(seen), last: { revision: seen.at(-1), seen } };
  session.write(CURRENT, id);
  local.write(CURRENT, id);
}

// Python answers with the `revision`, once it has opened that version.
const offer = (id, record) => ({ type: "stored", id, revision: JSON.stringify(lineage(record)), text: record.text });

// Resolves to the version that Python is given, if there is one.
export function openStored(id) {
  const unreadable = () => ({ type: "report", what: "store-unreadable" });
  const reading = records.read(id);
  sendWhenReady(reading.then((record) => record && offer(id, record), unreadable));
  return reading.then((record) => record && { id, revision: record.revision }, () => null);
}

// A tab comes back to its own project; a new tab, to the one last used. Null if there is none.
export function openLast() {
  const id = session.read(CURRENT) ?? local.read(CURRENT);
  const opening = id ? openStored(id) : null;
  flush(true).then(() => tidy()).then(() => flush());
  return opening;
}

// Another tab may have a photo in its undo history, so photos are deleted only with no other tab.
// Where that cannot be known, only those of a project that was `deleted` are.
async function tidy(deleted = []) {
  const tabs = await announced.then(() => navigator.locks.query()).catch(() => null);
  const isAlone = tabs?.held.filter(({ name }) => name === TAB_LOCK).length === 1;
  const used = await removeUnused(spared, isAlone ? undefined : tabs ? [] : deleted).catch(() => null);
  if (used) album.forgetAllBut(used);
}

export async function flush(all = false) {
  const write = async () => (await Promise.all([records.inTurn(album.flush), records.flush(all)]))[1];
  let clashed = await write();
  // The stored pages must never take the room of a project.
  if (hasFailed() && !toldOfFailure && (await pages.forget())) clashed = (await write()) || clashed;
  if (clashed) send({ type: "report", what: "conflict" });
  if (hasFailed() !== toldOfFailure || isListShown()) listProjects();
}

// On what terms this browser keeps them.
async function keeping() {
  if (navigator.standalone) return "home-screen";
  if (navigator.vendor.startsWith("Apple")) return "safari";
  return (await navigator.storage?.persisted?.().catch(() => false)) ? "granted" : "at-will";
}

async function library() {
  const { projects, isWhole } = await records.list();
  const date = (time) =>
    new Date(time).toLocaleString(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
  const lines = projects.map(({ id, name, place, modified, revision, filed }) => ({
    id,
    name: String(name ?? ""),
    place: String(place ?? ""),
    modified: date(modified),
    filed: filed ? date(filed.at) : "",
    has_changed: filed?.revision !== revision,
  }));
  const terms = isWhole ? await keeping() : "unreadable";
  toldOfFailure = hasFailed();
  return { type: "library", projects: lines, failed: toldOfFailure, keeping: terms };
}

export const listProjects = () => sendWhenReady(library());

// Gives a function that notes that the project, as it is now, is in a file.
export function filing(id) {
  const revision = id === open.id && open.last.revision;
  return async () => {
    if (revision) await markFiled(id, revision).catch(() => {});
    if (isListShown()) listProjects();
  };
}

onCommand("store", ({ id, ...project }) => {
  if (id !== open.id) makeCurrent(id);
  open.last = { ...project, ...open.next(), modified: Date.now() };
  for (const digest of digestsIn(project.text)) open.photos.add(digest);
  const isSafe = records.keep(id, open.last);
  local.write(CURRENT, id);
  // The database writes through to the disk, which is too much for every keystroke.
  clearTimeout(flushTimer);
  if (isSafe && !toldOfFailure && !isListShown()) flushTimer = setTimeout(flush, PAUSE_MS);
  else flush();
  keepForGood();
});

onCommand("opened", ({ id, revision, photos }) => {
  makeCurrent(id, JSON.parse(revision || "[]"));
  for (const digest of photos) open.photos.add(digest);
});

onCommand("filed", ({ id }) => filing(id)());

onCommand("photos-keep", ({ photos }) => {
  album.keep(photos);
  for (const digest in photos) open.photos.add(digest);
  flush();
});

onCommand("remove", ({ id }) => {
  pages.forget();
  const gone = records.remove(id).then(async (photos) => {
    await tidy(photos);
    retryFirm();
    return flush(true);
  });
  sendWhenReady(gone.then(library));
});

// If it is the same project, this tab follows, unless it has something that the other has not seen.
records.onChange(async (id) => {
  const record = id === open.id && (await records.read(id).catch(() => null));
  if (record && id === open.id && !hasSeen(open.last, record)) send({ ...offer(id, record), follows: true });
  if (isListShown()) listProjects();
});

addEventListener("beforeunload", (event) => (records.isAtRisk() || album.isAtRisk()) && event.preventDefault());
