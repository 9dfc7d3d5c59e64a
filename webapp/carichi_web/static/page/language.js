// The language: from the address, else the last one chosen, else the browser's.
import { local } from "./storage.js";

const KEY = "carichi.language";
const LANGUAGES = ["it", "en"];

export function firstLanguage() {
  const wishes = [
    new URLSearchParams(location.search).get("lang"),
    local.read(KEY),
    ...navigator.languages.map((tag) => tag.slice(0, 2)),
  ];
  return wishes.find((wish) => LANGUAGES.includes(wish)) ?? "en";
}

// Before Python is up, the frame in the other language waits in templates.
export function applyLanguage(language) {
  document.documentElement.lang = language;
  for (const template of document.querySelectorAll(`template[data-frame="${language}"]`)) {
    const region = document.getElementById(template.dataset.region);
    const typed = [...region.querySelectorAll("input")].map(({ id, value }) => ({ id, value }));
    const focused = document.activeElement.id;
    region.replaceChildren(template.content);
    for (const { id, value } of typed) document.getElementById(id).value = value;
    document.getElementById(focused)?.focus();
  }
}

export function rememberLanguage(language) {
  document.documentElement.lang = language;
  local.write(KEY, language);
  const address = new URL(location);
  if (!address.searchParams.has("lang")) return;
  address.searchParams.set("lang", language);
  history.replaceState(null, "", address);
}
