// Photos on their way in from the camera or a file, and on to the screen and the report.
import { onCommand, onRendered, sendWhenReady } from "../runtime/surface.js";
import { inBase64 } from "./delivery.js";
import { photo } from "./store/album.js";

// Within the core's limits, and as in shell/photos.py. A smaller size is for the rare picture
// that is too heavy at any quality.
const SIDES = [1600, 1100];
const QUALITIES = [0.8, 0.65, 0.5];
const MAX_BYTES = 500_000;
const MAX_FILE_BYTES = 50 * 2 ** 20;
const MAX_PHOTOS = 100;

// Drawing it turns it upright, and leaves the camera's data behind.
async function scaled(file) {
  if (file.size > MAX_FILE_BYTES) return null;
  const [image, canvas] = [new Image(), document.createElement("canvas")];
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    const sides = [image.naturalWidth, image.naturalHeight];
    for (const longest of SIDES) {
      const scale = Math.min(1, longest / Math.max(...sides));
      [canvas.width, canvas.height] = sides.map((side) => Math.max(1, Math.round(side * scale)));
      const pen = canvas.getContext("2d");
      pen.fillStyle = "#fff";
      pen.fillRect(0, 0, canvas.width, canvas.height);
      pen.imageSmoothingQuality = "high";
      pen.drawImage(image, 0, 0, canvas.width, canvas.height);
      for (const quality of QUALITIES) {
        const blob = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", quality));
        if (blob.size <= MAX_BYTES) return await inBase64(blob);
      }
    }
    return null;
  } finally {
    URL.revokeObjectURL(image.src);
    // Safari has little room for canvases, and frees them late.
    canvas.width = canvas.height = 0;
  }
}

let scaling = 0;
addEventListener("beforeunload", (event) => scaling && event.preventDefault());

// Their place among the events is taken now, so they reach the project that was open.
export function addPhotos(picker, files) {
  const note = JSON.parse(picker.dataset.note);
  let before = Promise.resolve();
  // One more than fits, which Python refuses.
  for (const file of files.slice(0, MAX_PHOTOS + 1)) {
    before = before.then(() => scaled(file)).catch(() => null);
    sendWhenReady(before.then((content) => ({ type: "photo", note, name: file.name, content })));
  }
  scaling += 1;
  before.then(() => (scaling -= 1));
}

document.addEventListener("change", ({ target }) => {
  if (!target.dataset.note) return;
  addPhotos(target, [...target.files]);
  target.value = "";
});

// Gives their pictures to the images that name one. One that is missing shows its `alt`.
export function showPhotos(root) {
  for (const image of root.querySelectorAll("img[data-photo]:not([src])")) {
    photo(image.dataset.photo).catch(() => null).then((blob) => {
      image.toggleAttribute("data-missing", !blob);
      if (!blob || image.src) return;
      image.src = URL.createObjectURL(blob);
      image.onload = image.onerror = () => URL.revokeObjectURL(image.src);
    });
  }
}

// Over the whole screen, until it is tapped.
export function enlarge(button) {
  const dialog = Object.assign(document.createElement("dialog"), { className: "enlarged" });
  dialog.append(button.querySelector("img").cloneNode());
  dialog.firstChild.removeAttribute("src");
  dialog.onclick = () => dialog.close();
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  showPhotos(dialog);
}

// After the commands that came with the rendering, which may have brought the photos.
onRendered(() => queueMicrotask(() => showPhotos(document)));

onCommand("photos-send", ({ ticket, digests }) => {
  const contents = digests.map(async (digest) => [digest, await photo(digest).then(inBase64).catch(() => "")]);
  sendWhenReady(Promise.all(contents).then((all) => ({ type: "album", ticket, photos: Object.fromEntries(all) })));
});
