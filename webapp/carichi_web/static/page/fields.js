// Reports edits. Those that Python has not answered when the page unloads are sent again after.
import { send } from "../runtime/surface.js";
import { session } from "./storage.js";

const JOURNAL = "carichi.unanswered";
const unanswered = new Map();
const isBusy = () => document.documentElement.hasAttribute("data-busy");

function report(control) {
  if (!isBusy()) unanswered.clear();
  const { field } = control.dataset;
  const value = control.type === "checkbox" && !control.checked ? "" : control.value;
  // What a list added may have been saved already, so it is never sent twice.
  if (control.options) unanswered.clear();
  else unanswered.set(field, value);
  send({ type: "edit", field, value }, control);
}

document.addEventListener("input", ({ target }) => target.dataset.field && report(target));
// After a button, the same field may belong to something else.
document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-action], [data-command]:not(.sign), a")) unanswered.clear();
});

addEventListener("pagehide", () => {
  if (isBusy() && unanswered.size) session.write(JOURNAL, [...unanswered]);
});

export function replayEdits() {
  for (const [field, value] of session.read(JOURNAL) ?? []) {
    unanswered.set(field, value);
    send({ type: "edit", field, value });
  }
  session.remove(JOURNAL);
  // The fields work from the first paint, which may come before this script.
  for (const control of document.querySelectorAll("input[type=text][data-field]")) {
    if (control.value !== control.defaultValue) report(control);
  }
}

export function toggleSign(button) {
  const input = button.parentElement.querySelector("input");
  input.value = /^\s*[-−]/.test(input.value) ? input.value.replace(/^\s*[-−]/, "") : `-${input.value}`;
  input.focus();
  report(input);
}
