// Which version of a project came from which. A revision is "<writer>.<count>", where a writer is
// one opening of a project in one tab. A record has `seen` the last revision of each writer before it.

const MOST_WRITERS = 50;

export const token = () => crypto.getRandomValues(new Uint32Array(2)).join("");

function parts(revision) {
  const [writer, count] = String(revision).split(".");
  return { writer, count: Number(count ?? 0) };
}

// Records from before the database name only the revision that they came from.
export const lineage = (record) => [...(record.seen ?? [record.base]), record.revision].filter(Boolean);

export function hasSeen(record, other) {
  const { writer, count } = parts(other.revision);
  return lineage(record).map(parts).some((each) => each.writer === writer && each.count >= count);
}

export const mayReplace = (record, other) => hasSeen(record, other) || record.text === other.text;

// The same in every tab, so that a version is never copied twice.
export const idOfCopy = ({ revision }) => `copy-${String(revision).replace(/\W/g, "-")}`;

// Gives the revisions of one writer, who starts from those `seen`.
export function newWriter(seen = []) {
  const writer = token();
  let count = 0;
  return () => ({ revision: `${writer}.${(count += 1)}`, seen: seen.slice(-MOST_WRITERS) });
}

// Tells texts apart that differ by accident. The browser's own hashes need HTTPS.
export function checksum(text) {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at += 1) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length}-${(hash >>> 0).toString(16)}`;
}
