// Tells what is shown ahead of Python of every event that may make it wrong.
import { onSent } from "../../runtime/surface.js";

// Any event that is not listed counts as a change.
const HARMLESS = ["navigate", "traces", "library", "report", "grid-expected", "firm-kept"];

export const onChanged = (listener) => onSent((event) => HARMLESS.includes(event.type) || listener(event));
