// Sections as they were drawn, by name. They can be drawn again, so no failure here is told.
import { inStore } from "./single-store.js";

const MOST_CHARACTERS = 2 ** 21;
const PATIENCE_MS = 2000;

const inPages = (mode, use) => inStore("carichi-pages", "pages", mode, use).catch(() => undefined);

export const read = (section) => inPages("readonly", (store) => store.get(section));

// What this tab has written, or tried to.
let written = {};

export const isWritten = (section, stamp) => stamp === written.stamp && written.sections.has(section);

// Only the pages of one stamp are kept.
export function write(section, page) {
  const isFirst = page.stamp !== written.stamp;
  if (isFirst) written = { stamp: page.stamp, sections: new Set() };
  written.sections.add(section);
  inPages("readwrite", (store) => {
    if (isFirst) store.clear();
    const isLarge = Object.values(page.regions).join("").length > MOST_CHARACTERS;
    return isLarge ? store.delete(section) : store.put(page, section);
  });
}

// Another tab may have written its own meanwhile.
document.addEventListener("visibilitychange", () => document.hidden || (written = {}));

// Resolves to how many there were. It is waited for, and some releases of Safari never answer.
export function forget() {
  written = {};
  const cleared = inPages("readwrite", (store) => [store.count(), store.clear()][0]);
  return Promise.race([cleared, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
}
