// What the page's own script sees of Python. Usable at once, before Python is up.
export { onCommand, onRendered, send, sendQuietly, sendWhenReady } from "./link.js";
