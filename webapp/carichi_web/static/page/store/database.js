// The browser's database. Whatever is asked of it may be refused: it may be full or forbidden.
//
//   projects  by id: { revision, seen, modified, name, place, photos, logo }
//   texts     by id: the project's file, less its logo
//   filed     by id: { revision, at }, of the last time that it was saved to a file
//   photos    by digest: the JPEG, as an ArrayBuffer
//   logos     by checksum: the data URL
import { outcome } from "./single-store.js";
import { checksum, hasSeen, idOfCopy, mayReplace } from "./versions.js";

const STORES = ["projects", "texts", "filed", "photos", "logos"];
// Some releases of Safari never answer, and the page must still start.
const PATIENCE_MS = 20000;

let connection;

function connect() {
  const opening = indexedDB.open("carichi-projects", 1);
  opening.onupgradeneeded = () => STORES.forEach((name) => opening.result.createObjectStore(name));
  const opened = outcome(opening).then((database) => Object.assign(database, { onversionchange: () => database.close() }));
  const silence = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  return [opened, silence];
}

// A connection is lost when the site's data are cleared or a tablet has slept, so it tries twice.
async function begin(mode, isRetry = false) {
  try {
    const database = await Promise.race((connection ??= connect()));
    if (database) return database.transaction(STORES, mode, { durability: "strict" });
  } catch (error) {
    connection = undefined;
    if (isRetry) throw error;
    return begin(mode, true);
  }
  throw new Error("The database does not answer");
}

// All that `use` does to the stores is done, or none of it.
async function transact(mode, use) {
  const transaction = await begin(mode);
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const work = use(Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)])));
  work.catch(() => transaction.abort()).catch(() => {});
  return (await Promise.all([work, ended]))[0];
}

export const digestsIn = (text) => [...new Set(Array.from(text.matchAll(/"digest":"([0-9a-f]{32})"/g), (found) => found[1]))];

async function get({ projects, texts, logos }, id) {
  const [line, text] = await Promise.all([outcome(projects.get(id)), outcome(texts.get(id))]);
  if (!line) return null;
  const { logo, photos, ...record } = line;
  if (!logo) return { ...record, text };
  return { ...record, text: text.slice(0, logo.at) + (await outcome(logos.get(logo.key))) + text.slice(logo.at) };
}

async function put({ projects, texts, logos }, id, { text, ...line }) {
  const found = /data:image\/(png|jpeg);base64,[^"]+/.exec(text);
  const key = found && checksum(found[0]);
  const known = found && (await outcome(logos.get(key)));
  if (found && !known) logos.put(found[0], key);
  const logo = found && (!known || known === found[0]) ? { key, at: found.index } : null;
  projects.put({ ...line, logo, photos: digestsIn(text) }, id);
  texts.put(logo ? text.slice(0, logo.at) + text.slice(logo.at + found[0].length) : text, id);
}

async function entries(store) {
  const [keys, values] = await Promise.all([outcome(store.getAllKeys()), outcome(store.getAll())]);
  return new Map(keys.map((key, index) => [key, values[index]]));
}

export const getProject = (id) => transact("readonly", (stores) => get(stores, id));

export const listed = () =>
  transact("readonly", async ({ projects, filed }) => ({ lines: await entries(projects), filed: await entries(filed) }));

// Whether the database has this very version, or one that came from it, under its id or as a copy.
async function has(stores, id, record) {
  for (const key of [id, idOfCopy(record)]) {
    const kept = await get(stores, key);
    if (kept && (kept.revision === record.revision ? kept.text === record.text : hasSeen(kept, record))) return true;
  }
  return false;
}

export const hasProject = (id, record) => transact("readonly", (stores) => has(stores, id, record));

// Never writes over a version that the record has not seen: resolves to whether one was kept as a copy.
export const putProject = (id, record) =>
  transact("readwrite", async (stores) => {
    if (await has(stores, id, record)) return false;
    const theirs = await get(stores, id);
    const clashes = Boolean(theirs) && !mayReplace(record, theirs);
    if (clashes && !(await get(stores, idOfCopy(theirs)))) await put(stores, idOfCopy(theirs), theirs);
    await put(stores, id, record);
    return clashes;
  });

// Replaces nothing: beside another version it becomes a copy. Resolves to whether it was new.
export const addProject = (id, record, photos, filedAt) =>
  transact("readwrite", async (stores) => {
    for (const [digest, bytes] of photos) stores.photos.put(bytes, digest);
    const keys = [id, idOfCopy(record), `${idOfCopy(record)}-${Date.now()}`];
    const kept = await Promise.all(keys.map((key) => get(stores, key)));
    if (kept.some((each) => each?.text === record.text)) return false;
    const key = keys[kept.indexOf(null)];
    await put(stores, key, record);
    stores.filed.put({ revision: record.revision, at: filedAt }, key);
    return true;
  });

export const markFiled = (id, revision) =>
  transact("readwrite", async ({ filed }) => void filed.put({ revision, at: Date.now() }, id));

// Resolves to the photos that it had.
export const removeProject = (id) =>
  transact("readwrite", async (stores) => {
    const line = await outcome(stores.projects.get(id));
    for (const name of ["projects", "texts", "filed"]) stores[name].delete(id);
    return line?.photos ?? [];
  });

// Deletes the logos that no project has, and likewise the photos: all, or those `among` some.
// Resolves to the photos in use, with those that are `spared`.
export const removeUnused = (spared, among) =>
  transact("readwrite", async ({ projects, photos, logos }) => {
    const lines = await outcome(projects.getAll());
    const used = new Set([...spared(), ...lines.flatMap((line) => [...line.photos, line.logo?.key])]);
    for (const key of await outcome(logos.getAllKeys())) if (!used.has(key)) logos.delete(key);
    for (const key of among ?? (await outcome(photos.getAllKeys()))) if (!used.has(key)) photos.delete(key);
    return used;
  });

export const getPhoto = (digest) => transact("readonly", ({ photos }) => outcome(photos.get(digest)));

export const putPhoto = (digest, bytes) => transact("readwrite", async ({ photos }) => void photos.put(bytes, digest));
