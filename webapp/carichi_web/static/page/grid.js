// The hazard grid: its file on the way in, and its packed form in the browser's database.
import { onCommand, send } from "../runtime/surface.js";

// As MAX_BYTES in the core, which words the refusal. A larger file is not even read.
const MAX_BYTES = 16 * 2 ** 20;
const STORE = "files";
const KEY = "hazard-grid";
const root = document.documentElement;
const bundled = document.querySelector("meta[name=hazard-grid]")?.content;

const outcome = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

// Not localStorage: the grid would take a fifth of the room that projects have there.
async function inStore(mode, use) {
  const opening = indexedDB.open("carichi");
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await outcome(opening);
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = use(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

const inBase64 = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(";base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

const whenReady = () =>
  new Promise((resolve) => {
    if (root.hasAttribute("data-ready")) return resolve();
    new MutationObserver(resolve).observe(root, { attributeFilter: ["data-ready"] });
  });

async function download() {
  const response = await fetch(bundled);
  return response.ok ? inBase64(await response.blob()) : null;
}

// Only once the page is ready, so that the grid costs the start nothing.
async function restore() {
  const own = await inStore("readonly", (store) => store.get(KEY)).catch(() => undefined);
  if (!own && !bundled) return;
  send({ type: "grid-expected" });
  await whenReady();
  send({ type: "grid-kept", bundled: !own, content: own ?? (await download().catch(() => null)) });
}

export const isTable = ({ name }) => /\.(csv|tsv|txt|xls[xm]?|ods)$/i.test(name);

export async function importGrid(file) {
  try {
    const content = file.size > MAX_BYTES ? null : await inBase64(file);
    send({ type: "grid-file", name: file.name, content });
  } catch {
    send({ type: "report", what: "unreadable" });
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.id !== "grid-file" || !target.files.length) return;
  importGrid(target.files[0]);
  target.value = "";
});

onCommand("grid-continue", () => send({ type: "grid-continue" }));

onCommand("grid-keep", ({ content }) => {
  inStore("readwrite", (store) => store.put(content, KEY)).catch(() => send({ type: "grid-not-kept" }));
});

onCommand("grid-forget", async () => {
  await inStore("readwrite", (store) => store.delete(KEY)).catch(() => undefined);
  restore();
});

restore();
