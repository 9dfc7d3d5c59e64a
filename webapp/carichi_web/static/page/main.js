import { send } from "../runtime/surface.js";

document.addEventListener("input", ({ target }) => send({ value: target.value }, target));
