// The parts that arrive after the page is ready. Their files are in Python's file system from the
// start, and reading one waits for its part: Python sees no difference, so no answer is ever partial.
import { cachedChunks, download, keep, storeParts } from "./parts.js";
import { unpacker } from "./unpack.js";

const RETRY_MS = 2000;
const FIRST_TIMEOUT_MS = 30_000;

// WebKit runs other tasks during a synchronous request, while Python is halfway through a read and
// must not be entered. Pyodide's finalizers would enter it, so they wait, as do the page's messages.
let isBlocked = false;

export function whenFree(task) {
  if (isBlocked) setTimeout(whenFree, 0, task);
  else task();
}

self.FinalizationRegistry = class extends FinalizationRegistry {
  constructor(finalize) {
    super((held) => whenFree(() => finalize(held)));
  }
};

// `parts` by name, in the order in which they are fetched.
export async function lateParts(parts) {
  const unpack = await unpacker;
  // By name. A part stays packed until it is read.
  const [packed, contents] = [new Map(), new Map()];
  let fetching;
  for (const [name, chunks] of await Promise.all(
    Object.entries(parts).map(async ([name, part]) => [name, await cachedChunks(part)]),
  )) {
    if (chunks) packed.set(name, chunks);
  }
  const hasArrived = (name) => packed.has(name) || contents.has(name);

  function read(name) {
    if (!contents.has(name)) {
      // A copy, which lets go of the decoder's memory.
      contents.set(name, (fromDevice(name) ?? fromServer(name)).slice());
      packed.delete(name);
    }
    return contents.get(name);
  }

  function fromDevice(name) {
    try {
      return packed.has(name) ? unpack(parts[name], packed.get(name)) : undefined;
    } catch {
      // It is downloaded again, and then replaced.
      return undefined;
    }
  }

  // Python is halfway through a turn, and cannot be left: so this blocks, and never gives up.
  function fromServer(name) {
    const part = parts[name];
    if (fetching?.name === name) fetching.aborter.abort();
    postMessage({ type: "late", state: "waiting" });
    for (let attempt = 0; ; attempt++) {
      try {
        const chunks = [fetchNow(part.url, attempt)];
        const content = unpack(part, chunks);
        keep(part, chunks);
        storeParts();
        postMessage({ type: "late" });
        return content;
      } catch (error) {
        postMessage({ type: "late", state: "failed", detail: `${part.url}: ${error.message}` });
        pause(RETRY_MS);
      }
    }
  }

  // Resolves once all have arrived, however long that takes.
  async function fetchAll() {
    for (const [name, part] of Object.entries(parts)) {
      for (let mode = "default"; !hasArrived(name); mode = "reload") {
        fetching = { name, aborter: new AbortController() };
        try {
          const { chunks } = await download(part, mode, () => {}, fetching.aborter);
          if (!hasArrived(name)) packed.set(name, chunks);
        } catch {
          if (!hasArrived(name)) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
        }
      }
    }
  }

  return { read, fetchAll };
}

function fetchNow(url, attempt) {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  // There is no telling a slow line from one that has stalled, so each attempt has longer.
  Object.assign(request, { responseType: "arraybuffer", timeout: FIRST_TIMEOUT_MS * (1 + Math.min(attempt, 9)) });
  // A bad copy may be in the browser's HTTP cache.
  if (attempt) request.setRequestHeader("Cache-Control", "no-cache");
  isBlocked = true;
  try {
    request.send();
  } finally {
    isBlocked = false;
  }
  if (request.status !== 200) throw new Error(`HTTP ${request.status}`);
  return new Uint8Array(request.response);
}

function pause(milliseconds) {
  const end = performance.now() + milliseconds;
  try {
    const { buffer } = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
    Atomics.wait(new Int32Array(buffer), 0, 0, milliseconds);
  } catch {
    // Without shared memory a worker has no way to sleep.
    while (performance.now() < end);
  }
}
