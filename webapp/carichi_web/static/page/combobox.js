// Keyboard and touch for a field with suggestions. Python renders the list.
import { send } from "../runtime/surface.js";

document.addEventListener("keydown", (event) => {
  const input = event.target;
  if (input.getAttribute?.("role") !== "combobox") return;
  const box = input.closest(".combobox");
  const options = [...box.querySelectorAll("[role=option]")];
  const active = options.findIndex((option) => option.getAttribute("aria-selected") === "true");
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && options.length) {
    const next = options.at(active < 0 ? Math.min(step, 0) : (active + step) % options.length);
    for (const option of options) option.setAttribute("aria-selected", option === next);
    input.setAttribute("aria-activedescendant", next.id);
    box.classList.remove("closed");
    next.scrollIntoView({ block: "nearest" });
  } else if (event.key === "Enter") {
    send({ type: "action", name: options[active]?.dataset.action ?? input.dataset.enter });
  } else if (event.key === "Escape") {
    box.classList.add("closed");
  } else {
    return;
  }
  event.preventDefault();
});

// The list shows while its field has the focus, so pressing on it must not take that away.
document.addEventListener("mousedown", (event) => {
  if (event.target.closest("[role=listbox]")) event.preventDefault();
});

// Puts the on-screen keyboard away, which would cover the answer.
document.addEventListener("click", ({ target }) => {
  if (target.closest("[role=option]")) document.activeElement.blur();
});
