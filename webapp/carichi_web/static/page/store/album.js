// The photos' bytes, by digest. Each is kept once, whichever projects have it.
import { session } from "../storage.js";
import { getPhoto, putPhoto } from "./database.js";

const PREFIX = "carichi.photo.";

export const bytesOf = (base64) => {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < letters.length; at += 1) bytes[at] = letters.charCodeAt(at);
  return bytes;
};

// In base64, those not yet in the database. The tab's own store keeps a few over a reload.
const unwritten = new Map(
  session.keys().flatMap((key) => (key.startsWith(PREFIX) ? [[key.slice(PREFIX.length), session.read(key)]] : [])),
);
const refused = new Set();

export const isAtRisk = () => unwritten.size > 0;
export const hasFailed = () => refused.size > 0;

export function keep(photos) {
  for (const entry of Object.entries(photos)) unwritten.set(...entry);
}

export function forget(digest) {
  unwritten.delete(digest);
  refused.delete(digest);
  session.remove(PREFIX + digest);
}

export const forgetAllBut = (used) => [...refused].filter((digest) => !used.has(digest)).forEach(forget);

// Once one is refused the others are not tried, or a full store would slow every edit.
export async function flush() {
  let hasRoom = true;
  for (const [digest, content] of unwritten) {
    hasRoom &&= await putPhoto(digest, bytesOf(content).buffer).then(() => true, () => false);
    if (hasRoom) forget(digest);
    else if (!refused.has(digest)) {
      refused.add(digest);
      session.write(PREFIX + digest, content);
    }
  }
}

// Undefined if this browser does not have it. Rejects if the database cannot be read.
export async function photo(digest) {
  const bytes = unwritten.has(digest) ? bytesOf(unwritten.get(digest)) : await getPhoto(digest);
  return bytes && new Blob([bytes], { type: "image/jpeg" });
}
