// The report: its preview, which is also what prints, its files, and the firm's logo.
import { onCommand, onRendered, send } from "../runtime/surface.js";
import { save } from "./files.js";

const PAUSE_MS = 300;
const A4_PX = 794;
// As MAX_LOGO_KILOBYTES in the core, in base64. The sizes are about 300 dpi on the title page.
const LOGO = { characters: 133000, width: 720, height: 288 };

const root = document.documentElement;
// A shadow root cannot style the printed page, so those rules go into the document.
const pageRules = document.createElement("style");
const screenRules = document.createElement("style");
let asked, shown, timer, reportTitle, wantsPrint, isContinuing;

const desk = () => document.getElementById("report-desk");
const paper = () => document.getElementById("report-preview")?.shadowRoot;
const isCurrent = () => Boolean(paper()) && shown === desk().dataset.stamp;

// Chapters out of view are not laid out: their formulas would hold the page up for seconds.
function fit(width) {
  screenRules.textContent = `@media screen {
    .report { width: ${A4_PX}px; zoom: ${Math.min(1, width / A4_PX)}; }
    .report > section { overflow: visible; content-visibility: auto; contain-intrinsic-height: auto 2000px; }
    a { cursor: pointer; }
  }`;
}

const fitting = new ResizeObserver(([{ contentRect }]) => fit(contentRect.width));

function ask() {
  clearTimeout(timer);
  send({ type: "report-preview" });
}

function follow() {
  root.toggleAttribute("data-report-current", isCurrent());
  if (!desk()) {
    clearTimeout(timer);
    pageRules.remove();
    fitting.disconnect();
    asked = shown = wantsPrint = undefined;
  } else if (desk().dataset.stamp !== asked) {
    clearTimeout(timer);
    timer = setTimeout(ask, asked && !wantsPrint ? PAUSE_MS : 0);
    asked = desk().dataset.stamp;
  }
}

onRendered(follow);

onCommand("report-continue", () => {
  // Two jobs that start together must not each keep a chain of turns going.
  if (isContinuing) return;
  isContinuing = true;
  send({ type: "report-continue" });
  queueMicrotask(() => (isContinuing = false));
});

// The project may have changed and changed back unseen, so the stamp alone would not ask again.
onCommand("report-outdated", () => {
  asked = "outdated";
  follow();
});

onCommand("report-shown", ({ html, stamp }) => {
  if (desk()?.dataset.stamp !== stamp) return;
  const made = new DOMParser().parseFromString(html, "text/html");
  // Following a link would leave the section.
  for (const link of made.querySelectorAll("a")) {
    link.dataset.target = link.hash.slice(1);
    link.removeAttribute("href");
  }
  reportTitle = made.title;
  pageRules.textContent = made.getElementById("page-rules").textContent;
  document.head.append(pageRules);
  show(made);
  shown = stamp;
  follow();
  if (wantsPrint) printReport();
});

function show(made) {
  const report = made.querySelector(".report");
  if (!paper()) {
    const shadow = document.getElementById("report-preview").attachShadow({ mode: "open" });
    fit(shadow.host.clientWidth);
    shadow.append(made.getElementById("report-rules"), screenRules, report);
    shadow.addEventListener("click", ({ target }) => {
      reveal(shadow.getElementById(target.closest("a")?.dataset.target));
    });
    fitting.observe(desk());
    return;
  }
  // Only the chapters that changed are laid out again.
  const old = paper().querySelector(".report");
  if (old.lang !== report.lang || old.children.length !== report.children.length) return old.replaceWith(report);
  [...report.children].forEach((part, index) => {
    if (!part.isEqualNode(old.children[index])) old.children[index].replaceWith(part);
  });
}

function reveal(element) {
  if (element) desk().scrollTop += element.getBoundingClientRect().top - desk().getBoundingClientRect().top - 12;
}

document.addEventListener("focusin", ({ target }) => {
  const isOnCover = target.matches?.("input[type=text]");
  const chapter = isOnCover ? "cover" : target.closest?.("[data-shows]")?.dataset.shows;
  if (chapter) reveal(paper()?.querySelector(`[data-chapter="${chapter}"]`));
});

async function printReport() {
  wantsPrint = !isCurrent();
  if (wantsPrint) return;
  await document.fonts.ready;
  print();
}

// The title is the name that the browser offers for the PDF.
let pageTitle;
addEventListener("beforeprint", () => {
  if (isCurrent()) [pageTitle, document.title] = [document.title, reportTitle];
});
addEventListener("afterprint", () => {
  if (pageTitle) [document.title, pageTitle] = [pageTitle, undefined];
});

document.addEventListener("click", ({ target }) => {
  if (!target.closest("#report-pdf")) return;
  // An edit that Python has not yet answered is not in the stamp.
  if (!root.hasAttribute("data-busy")) return printReport();
  wantsPrint = true;
  ask();
});

onCommand("report-file", ({ name, type, content }) => {
  save(name, new Blob([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], { type }));
});

// Redrawn, so that a picture of any kind and size becomes a small PNG or JPEG.
async function logoOf(file) {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(1, LOGO.width / image.width, LOGO.height / image.height);
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [image.width, image.height].map((side) => Math.ceil(side * scale));
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.imageSmoothingQuality = "high";
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  const versions = [canvas.toDataURL(), ...[0.9, 0.6, 0.3].map((quality) => canvas.toDataURL("image/jpeg", quality))];
  return versions.find(({ length }) => length <= LOGO.characters) ?? "";
}

document.addEventListener("change", async ({ target }) => {
  if (target.id !== "logo-file" || !target.files.length) return;
  const [file] = target.files;
  target.value = "";
  send({ type: "report-logo", content: await logoOf(file).catch(() => "") });
});
