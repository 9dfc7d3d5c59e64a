// What the page's own script sees of Python. Usable at once, before Python is up.
export { caughtUp, onCommand, onRendered, onSent, send, sendQuietly, sendWhenReady } from "./link.js";
