// Files in and out, and the clipboard.
import { onCommand, send, sendWhenReady } from "../runtime/surface.js";
import { inBase64, save } from "./delivery.js";
import { importGrid, isTable } from "./grid.js";
import { addPhotos } from "./photos.js";
import { kindOf, MAX_JOB_BYTES, restore } from "./store/archives.js";

export { save };

// As MAX_BYTES in the core, which words the refusal. A larger file is not even read.
const MAX_BYTES = 4 * 2 ** 20;
const picker = document.getElementById("file");

export const chooseFile = () => picker.click();

// The event that each picker's file becomes.
const PICKERS = { "firm-file": "firm-file", "materials-file": "firm-table" };
const OF_MATERIALS = ["floors", "firm"];

// A table is of materials in the sections that have them, and the hazard grid elsewhere.
async function openFile(file) {
  const { section } = document.querySelector("[data-section]").dataset;
  if (isTable(file)) return OF_MATERIALS.includes(section) ? sendFile("firm-table", file) : importGrid(file);
  if (/\.toml$|\.carichi-firm\b/i.test(file.name)) return sendFile("firm-file", file);
  const kind = await kindOf(file).catch(() => false);
  if (kind === "backup") restore(file);
  else sendFile("file", file, kind === "archive");
}

// The bytes go as they are: Python works out the encoding.
function sendFile(type, file, isArchive = false) {
  const read = file.size > (isArchive ? MAX_JOB_BYTES : MAX_BYTES) ? Promise.resolve(null) : inBase64(file);
  const event = (content) => ({ type, name: file.name, content, is_archive: isArchive });
  sendWhenReady(read.then(event, () => ({ type: "report", what: "unreadable" })));
}

// Pictures go to the notes that they are dropped on.
function drop({ target, dataTransfer: { files } }) {
  const notes = target.closest?.(".site-note")?.querySelector("[data-note]");
  if (notes && files[0].type.startsWith("image/")) addPhotos(notes, [...files]);
  else openFile(files[0]);
}

document.addEventListener("change", ({ target }) => {
  const [file] = target.files ?? [];
  if (!file || (target !== picker && !PICKERS[target.id])) return;
  if (target === picker) openFile(file);
  else sendFile(PICKERS[target.id], file);
  target.value = "";
});

for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (type === "drop") drop(event);
  });
}

onCommand("download", ({ name, type, text }) => save(name, new Blob([text], { type })));

// Resolves to whether it worked. Over plain HTTP there is only the older way.
export async function copy(text, html) {
  const forms = Object.entries({ "text/plain": text, ...(html && { "text/html": html }) });
  try {
    const blobs = forms.map(([type, content]) => [type, new Blob([content], { type })]);
    if (html) await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    else await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event) => {
      for (const form of forms) event.clipboardData.setData(...form);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return copied;
  }
}

onCommand("copy", async ({ text }) => {
  send({ type: "report", what: (await copy(text)) ? "copied" : "copy-failed" });
});

onCommand("link", async ({ fragment, omits }) => {
  const address = `${location.origin}${location.pathname}#${fragment}`;
  send({ type: "link-made", address, omits, copied: await copy(address) });
});
