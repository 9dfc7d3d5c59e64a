// Loads the site's large files: from the cache if they are there and intact, else from the server.
import { Failure } from "../failure.js";

// Shared with the service worker, which completes and prunes it.
const CACHE = `carichi parts ${new URL("../../../", import.meta.url)}`;
const STALL_MS = 30_000;

// Without HTTPS, or with storage denied, there is no cache, and the app runs all the same.
const cache = self.caches?.open(CACHE).catch(() => undefined);
const storing = [];

export const partsStored = () => Promise.allSettled(storing);

// `report` receives the fraction of the part that has arrived.
export async function loadPart(part, report) {
  const store = await cache;
  const cached = await store?.match(part.url).catch(() => undefined);
  if (cached) {
    try {
      const content = await decode(part, await cached.blob());
      report(1);
      return content;
    } catch {
      await store.delete(part.url);
    }
  }
  const fetchPart = async (mode) => {
    const file = await download(part, mode, report);
    const content = await decode(part, file);
    storing.push(store?.put(part.url, new Response(file)).catch(() => undefined));
    return content;
  };
  return fetchPart("default").catch((failure) => {
    if (failure.kind !== "damaged") throw failure;
    // The bad copy may be the one in the browser's HTTP cache.
    return fetchPart("reload");
  });
}

async function download(part, mode, report) {
  const aborter = new AbortController();
  let timer;
  const watch = () => {
    clearTimeout(timer);
    timer = setTimeout(() => aborter.abort(new Error("the connection stalled")), STALL_MS);
  };
  try {
    watch();
    const response = await fetch(part.url, { cache: mode, signal: aborter.signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const reader = response.body.getReader();
    const chunks = [];
    let received = 0;
    for (let read; !(read = await reader.read()).done; ) {
      watch();
      chunks.push(read.value);
      received += read.value.length;
      report(Math.min(1, received / (isGzip(chunks[0]) ? part.size : part.rawSize)));
    }
    return new Blob(chunks);
  } catch (error) {
    throw new Failure("download", `${part.url}: ${error.message}`);
  } finally {
    clearTimeout(timer);
  }
}

const isGzip = (bytes) => bytes[0] === 0x1f;

// Some servers declare .gz files as compressed in transit, and the browser then decodes them.
async function decode(part, file) {
  try {
    if (file.size === part.size) return await inflate(file, part.rawSize);
    if (file.size !== part.rawSize) throw new Error(`${file.size} bytes, not ${part.size}`);
    const content = new Uint8Array(await file.arrayBuffer());
    if (crc32(content) !== part.crc) throw new Error("wrong checksum");
    return content;
  } catch (error) {
    throw new Failure("damaged", `${part.url}: ${error.message}`);
  }
}

// The stream verifies gzip's own checksum.
async function inflate(file, size) {
  const content = new Uint8Array(size);
  const reader = file.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  for (let read, at = 0; !(read = await reader.read()).done; at += read.value.length) {
    content.set(read.value, at);
  }
  return content;
}

// The browser's own digests need HTTPS.
function crc32(bytes) {
  const table = Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 255];
  return ~crc >>> 0;
}
