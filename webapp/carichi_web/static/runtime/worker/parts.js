// Loads the site's large files: from the cache if they are there and intact, else from the server.
import { Failure } from "../failure.js";

// Shared with the service worker, which completes and prunes it.
const CACHE = `carichi parts ${new URL("../../../", import.meta.url)}`;
const STALL_MS = 30_000;
const SLICE = 256 * 1024;

// Without HTTPS, or with storage denied, there is no cache, and the app runs all the same.
const cache = self.caches?.open(CACHE).catch(() => undefined);
const downloaded = new Map();

// Called once the app is ready, so that writing does not compete with the start.
export async function storeParts() {
  const store = await cache;
  await Promise.allSettled([...downloaded].map(([url, file]) => store?.put(url, new Response(file))));
  downloaded.clear();
}

// `report` receives the fraction of the part that has arrived.
export async function loadPart(part, report) {
  const store = await cache;
  const cached = await store?.match(part.url).catch(() => undefined);
  if (cached) {
    try {
      const content = await decode(part, new Uint8Array(await cached.arrayBuffer()));
      report(1);
      return content;
    } catch {
      await store.delete(part.url);
    }
  }
  const fetchPart = async (mode) => {
    const file = await download(part, mode, report);
    const content = await decode(part, file);
    downloaded.set(part.url, file);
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
    const chunks = [];
    let received = 0;
    for await (const chunk of chunksOf(response.body)) {
      watch();
      chunks.push(chunk);
      received += chunk.length;
      report(Math.min(1, received / (isGzip(chunks[0]) ? part.size : part.rawSize)));
    }
    return await join(chunks, received);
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
    if (file.length === part.size) return await inflate(file, part.rawSize);
    if (file.length !== part.rawSize) throw new Error(`${file.length} bytes, not ${part.size}`);
    if (crc32(file) !== part.crc) throw new Error("wrong checksum");
    return file;
  } catch (error) {
    throw new Failure("damaged", `${part.url}: ${error.message}`);
  }
}

// The stream verifies gzip's own checksum.
function inflate(file, size) {
  const compressed = new ReadableStream({
    start(stream) {
      for (let at = 0; at < file.length; at += SLICE) stream.enqueue(file.subarray(at, at + SLICE));
      stream.close();
    },
  });
  return join(chunksOf(compressed.pipeThrough(new DecompressionStream("gzip"))), size);
}

// Not every browser can iterate over a stream.
async function* chunksOf(stream) {
  const reader = stream.getReader();
  for (let read; !(read = await reader.read()).done; ) yield read.value;
}

async function join(chunks, size) {
  const whole = new Uint8Array(size);
  let at = 0;
  for await (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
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
