// The report: its preview, its files, and the firm's logo.
import { onCommand, onRendered, send } from "../runtime/surface.js";
import { save } from "./files.js";
import { showPhotos } from "./photos.js";
import { bytesOf } from "./store/album.js";

const PAUSE_MS = 300;
const LANDING_FRAMES = 8;
// As MAX_LOGO_KILOBYTES in the core, in base64. The sizes are about 300 dpi on the title page.
const LOGO = { characters: 133000, width: 720, height: 288 };

const root = document.documentElement;
let asked, shown, timer, isContinuing, landing;

const desk = () => document.getElementById("report-desk");
const paper = () => document.getElementById("report-preview")?.shadowRoot;
const isCurrent = () => Boolean(paper()) && shown === desk().dataset.stamp;

// Chapters out of view are not laid out: their formulas would hold the page up for seconds.
const screenRules = document.createElement("style");
screenRules.textContent = `@media screen {
  .report > section { content-visibility: auto; contain-intrinsic-height: auto 1000px; }
}`;

function follow() {
  root.toggleAttribute("data-report-current", isCurrent());
  if (!desk()) {
    clearTimeout(timer);
    asked = shown = undefined;
  } else if (desk().dataset.stamp !== asked) {
    clearTimeout(timer);
    timer = setTimeout(() => send({ type: "report-preview" }), asked ? PAUSE_MS : 0);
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
  show(made);
  showPhotos(paper());
  shown = stamp;
  follow();
});

function show(made) {
  const report = made.querySelector(".report");
  if (!paper()) {
    const shadow = document.getElementById("report-preview").attachShadow({ mode: "open" });
    shadow.append(made.getElementById("report-rules"), screenRules, report);
    shadow.addEventListener("click", (event) => {
      const link = event.target.closest("a");
      if (!link) return;
      // Following it would leave the section.
      event.preventDefault();
      reveal(shadow.getElementById(link.hash.slice(1)));
    });
    return;
  }
  // Only the chapters that changed are laid out again.
  const old = paper().querySelector(".report");
  if (old.lang !== report.lang || old.children.length !== report.children.length) return old.replaceWith(report);
  [...report.children].forEach((part, index) => {
    if (!part.isEqualNode(old.children[index])) old.children[index].replaceWith(part);
  });
}

// The chapters that come into view get their true heights only then, so it aims again for a while.
function reveal(element, frames = LANDING_FRAMES) {
  if (!element?.isConnected) return;
  cancelAnimationFrame(landing);
  desk().scrollTop += element.getBoundingClientRect().top - desk().getBoundingClientRect().top - 12;
  if (frames) landing = requestAnimationFrame(() => reveal(element, frames - 1));
}

document.addEventListener("focusin", ({ target }) => {
  const isOnCover = target.matches?.("input[type=text]");
  const chapter = isOnCover ? "cover" : target.closest?.("[data-shows]")?.dataset.shows;
  if (chapter) reveal(paper()?.querySelector(`[data-chapter="${chapter}"]`));
});

onCommand("report-file", ({ name, type, content }) => {
  save(name, new Blob([bytesOf(content)], { type }));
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
