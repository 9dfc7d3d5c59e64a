// Files in and out, and the clipboard.
import { onCommand, send } from "../runtime/surface.js";
import { importGrid, isTable } from "./grid.js";

// As MAX_BYTES in the core, which words the refusal. A larger file is not even read.
const MAX_BYTES = 4 * 2 ** 20;
const picker = document.getElementById("file");

export const chooseFile = () => picker.click();

// The event that each picker's file becomes.
const PICKERS = { "firm-file": "firm-file", "materials-file": "firm-table" };
const OF_MATERIALS = ["floors", "firm"];

// A table is of materials in the sections that have them, and the hazard grid elsewhere.
function openFile(file) {
  const { section } = document.querySelector("[data-section]").dataset;
  if (isTable(file)) return OF_MATERIALS.includes(section) ? sendFile("firm-table", file) : importGrid(file);
  sendFile(/\.toml$|\.carichi-firm\b/i.test(file.name) ? "firm-file" : "file", file);
}

function sendFile(type, file) {
  const report = (content) => send({ type, name: file.name, content });
  if (file.size > MAX_BYTES) return report(null);
  // The bytes go as they are: Python works out the encoding.
  const reader = new FileReader();
  reader.onload = () => report(reader.result.split(";base64,")[1] ?? "");
  reader.onerror = () => send({ type: "report", what: "unreadable" });
  reader.readAsDataURL(file);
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
    if (type === "drop") openFile(event.dataTransfer.files[0]);
  });
}

export function save(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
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

onCommand("link", async ({ fragment }) => {
  const address = `${location.origin}${location.pathname}#${fragment}`;
  send({ type: "link-made", address, copied: await copy(address) });
});
