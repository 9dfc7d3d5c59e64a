// Loads the site's large files: from the device if they are there and intact, else from the server.
import { Failure } from "../failure.js";
import { unpacker } from "./unpack.js";

// Shared with the service worker, which completes and prunes it.
const CACHE = `carichi parts ${new URL("../../../", import.meta.url)}`;
const STALL_MS = 30_000;

// Without HTTPS, or with storage denied, there is no cache, and the app runs all the same.
const cache = (async () => caches.open(CACHE))().catch(() => undefined);
// By URL: the chunks of what is not in the cache yet.
const downloaded = new Map();
let stored;

// Called once the app is ready, so that writing does not compete with the start.
export async function storeParts() {
  const store = await cache;
  const put = ([url, chunks]) => store?.put(url, new Response(new Blob(chunks)));
  const waiting = [...downloaded];
  downloaded.clear();
  stored = Promise.allSettled([stored, ...waiting.map(put)]);
  await stored;
}

export const keep = (part, chunks) => void downloaded.set(part.url, chunks);

// `report` receives how many bytes of the part have arrived.
export async function loadPart(part, report) {
  let content = await fromCache(part);
  if (!content) {
    ({ content } = await download(part, "default", report).catch((failure) => {
      if (failure.kind !== "damaged") throw failure;
      // The bad copy may be the one in the browser's HTTP cache.
      return download(part, "reload", report);
    }));
  }
  report(part.size);
  return content;
}

export async function cachedChunks(part) {
  try {
    const response = await (await cache)?.match(part.url);
    return response && [new Uint8Array(await response.arrayBuffer())];
  } catch {
    return undefined;
  }
}

async function fromCache(part) {
  const [chunks, unpack] = await Promise.all([cachedChunks(part), unpacker]);
  try {
    return chunks && unpack(part, chunks);
  } catch {
    // It is downloaded again, and then replaced.
    return undefined;
  }
}

export async function download(part, mode, report, aborter = new AbortController()) {
  let timer;
  const watch = () => {
    clearTimeout(timer);
    timer = setTimeout(() => aborter.abort(new Error("the connection stalled")), STALL_MS);
  };
  try {
    watch();
    const response = await fetch(part.url, { cache: mode, signal: aborter.signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    // Not every browser can iterate over a stream.
    const [reader, chunks] = [response.body.getReader(), []];
    for (let read, received = 0; !(read = await reader.read()).done; ) {
      chunks.push(read.value);
      watch();
      report((received += read.value.length));
    }
    const content = (await unpacker)(part, chunks);
    keep(part, chunks);
    return { content, chunks };
  } catch (error) {
    aborter.abort();
    throw new Failure(error.kind ?? "download", `${part.url}: ${error.message}`);
  } finally {
    clearTimeout(timer);
  }
}
