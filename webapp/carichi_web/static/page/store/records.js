// A project on its way to the database: { revision, seen, modified, name, place, text }.
//
// The database takes its time, so each change is first written to localStorage, at once, and stays
// there until it has been read back from the database. Earlier releases kept their projects under
// the same keys, so those move by the same road.
import { local, session } from "../storage.js";
import * as database from "./database.js";
import { hasSeen, mayReplace } from "./versions.js";

const PREFIX = "carichi.project.";

const idsIn = (area) => area.keys().flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
const valid = (record) => (typeof record?.text === "string" ? record : null);
const readIn = (area, id) => valid(area.read(PREFIX + id));
const recordsIn = (area) => idsIn(area).map((id) => [id, readIn(area, id)]).filter(([, record]) => record);

// This tab's records that are not in the database. If localStorage is full, the tab's own store
// keeps them over a reload.
const unwritten = new Map(recordsIn(session));
const refused = new WeakSet();
const channel = new BroadcastChannel("carichi.projects");
let work = Promise.resolve();

// One thing at a time, in the order asked.
export function inTurn(task) {
  const done = work.then(task);
  work = done.catch(() => {});
  return done;
}

const onlyInTab = () =>
  [...unwritten].filter(([id, { revision }]) => readIn(local, id)?.revision !== revision).map(([, record]) => record);

export const isAtRisk = () => onlyInTab().length > 0;
export const hasFailed = () => onlyInTab().some((record) => refused.has(record));
export const waiting = () => [...recordsIn(local), ...unwritten];

// Returns whether it is in localStorage.
export function keep(id, record) {
  unwritten.set(id, record);
  const theirs = readIn(local, id);
  const isWritten = (!theirs || mayReplace(record, theirs)) && local.write(PREFIX + id, record);
  if (isWritten || !session.write(PREFIX + id, record)) session.remove(PREFIX + id);
  return isWritten;
}

// Moves this tab's records to the database, and with `all` whatever else is in localStorage.
// Resolves to whether two versions clashed.
export const flush = (all) =>
  inTurn(async () => {
    let clashed = false;
    for (const id of new Set([...unwritten.keys(), ...(all ? idsIn(local) : [])])) {
      const [written, ours] = [readIn(local, id), unwritten.get(id)];
      for (const record of [written?.revision !== ours?.revision && written, ours].filter(Boolean)) {
        try {
          clashed = (await database.putProject(id, record)) || clashed;
          if (await database.hasProject(id, record)) release(id, record);
          else refused.add(record);
        } catch {
          refused.add(record);
        }
      }
    }
    return clashed;
  });

function release(id, { revision }) {
  if (unwritten.get(id)?.revision === revision) unwritten.delete(id);
  for (const area of [local, session]) if (readIn(area, id)?.revision === revision) area.remove(PREFIX + id);
  announce(id);
}

// The latest version, wherever it is. Rejects if there is none but in a database that cannot be read.
export async function read(id) {
  const onTheWay = () => [unwritten.get(id), readIn(local, id)].filter(Boolean);
  const before = onTheWay();
  const kept = await database.getProject(id).catch((error) => {
    if (!before.length) throw error;
  });
  const versions = [...onTheWay(), ...before, kept].filter(Boolean);
  const isOutdated = (one) => versions.some((other) => other.revision !== one.revision && hasSeen(other, one));
  return versions.find((each) => !isOutdated(each)) ?? versions[0];
}

// A line for each project, the latest first. Unless it `isWhole`, the database could not be read.
export async function list() {
  const before = waiting();
  const kept = await database.listed().catch(() => null);
  const lines = new Map(kept?.lines);
  for (const [id, record] of [...before, ...waiting()]) {
    if (!lines.has(id) || !hasSeen(lines.get(id), record)) lines.set(id, record);
  }
  const projects = [...lines].map(([id, line]) => ({ ...line, id, filed: kept?.filed.get(id) }));
  return { projects: projects.sort((one, other) => other.modified - one.modified), isWhole: Boolean(kept) };
}

// Resolves to the photos that it had.
export const remove = (id) =>
  inTurn(async () => {
    unwritten.delete(id);
    for (const area of [local, session]) area.remove(PREFIX + id);
    return database.removeProject(id).catch(() => []).finally(() => announce(id));
  });

export const announce = (id) => channel.postMessage(id);

// Another tab wrote or deleted that project.
export function onChange(listener) {
  channel.onmessage = ({ data }) => listener(data);
  addEventListener("storage", ({ key, newValue }) => {
    if (key?.startsWith(PREFIX) && newValue) listener(key.slice(PREFIX.length));
  });
}
