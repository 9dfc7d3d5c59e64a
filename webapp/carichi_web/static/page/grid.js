// The hazard grid: its file on the way in, and its packed form in the browser's database.
import { onCommand, send } from "../runtime/surface.js";
import { local } from "./storage.js";
import * as pages from "./store/pages.js";
import { inStore } from "./store/single-store.js";
import { token } from "./store/versions.js";

// As MAX_BYTES in the core, which words the refusal. A larger file is not even read.
const MAX_BYTES = 16 * 2 ** 20;
const KEY = "hazard-grid";
const VERSION = "carichi.grid";
const root = document.documentElement;
const bundled = document.querySelector("meta[name=hazard-grid]")?.content;

// Not localStorage: the grid would take a fifth of the room that projects have there.
const inFiles = (mode, use) => inStore("carichi", "files", mode, use);

// It changes whenever the stored grid does, and is known without reading that.
let version = local.read(VERSION);
export const gridVersion = () => version;

function markChanged() {
  version = token();
  if (!local.write(VERSION, version)) pages.forget();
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
  const own = await inFiles("readonly", (store) => store.get(KEY)).catch(() => undefined);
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
  markChanged();
  inFiles("readwrite", (store) => store.put(content, KEY)).catch(() => {
    // The next visit will be without it.
    version = token();
    send({ type: "grid-not-kept" });
  });
});

onCommand("grid-forget", async () => {
  markChanged();
  await inFiles("readwrite", (store) => store.delete(KEY)).catch(() => undefined);
  restore();
});

restore();
