// A file on its way out: as a download, or through the device's share sheet.
import { send } from "../runtime/surface.js";

const sample = new File(["-"], "sample.txt", { type: "text/plain" });
const canShare = Boolean(navigator.canShare?.({ files: [sample] }));
document.documentElement.toggleAttribute("data-can-share", canShare);

// A file that was ready too long after the tap for the browser to open the sheet.
let held;

export const inBase64 = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(";base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

function download(name, blob, onDone) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
  onDone?.();
}

// `onDone` is not called if the user closes the sheet.
export async function share(name, blob, onDone, isSecondTap = false) {
  const wasLate = navigator.standalone || !navigator.userActivation?.isActive;
  try {
    await navigator.share({ files: [new File([blob], name, { type: blob.type })] });
    onDone?.();
  } catch (error) {
    if (error.name === "AbortError") return;
    if (error.name === "NotAllowedError" && wasLate && !isSecondTap) {
      held = [name, blob, onDone];
      return send({ type: "file-held", name });
    }
    // Chrome shares only pictures, texts and a few other kinds.
    download(name, blob, onDone);
    send({ type: "report", what: "share-failed" });
  }
}

export function shareHeld() {
  if (held) share(...held, true);
  send({ type: "action", name: "notice.close" });
}

// In a Home Screen app of iOS a download may fail in silence.
export const save = (name, blob, onDone) => (navigator.standalone && canShare ? share : download)(name, blob, onDone);
