// Loads the site's large files: from the device if they are there and intact, else from the server.
// The device keeps each as it came, and unpacked too, since unpacking is most of a start.
import { Failure } from "../failure.js";
import { unpack } from "./unpack.js";

// Shared with the service worker, which completes and prunes it.
const CACHE = `carichi parts ${new URL("../../../", import.meta.url)}`;
const STALL_MS = 30_000;

// Without HTTPS, or with storage denied, there is no cache, and the app runs all the same.
const cache = (async () => caches.open(CACHE))().catch(() => undefined);
const unpackedUrl = (part) => `${part.url}?unpacked`;
// By URL: the chunks of what is not in the cache yet.
const [downloaded, unpacked] = [new Map(), new Map()];

// Called once the app is ready, so that writing does not compete with the start. If space is short,
// it goes to the files without which there is no offline use.
export async function storeParts() {
  const store = await cache;
  for (const files of [downloaded, unpacked]) {
    const put = ([url, chunks]) => store?.put(url, new Response(new Blob(chunks)));
    await Promise.allSettled([...files].map(put));
    files.clear();
  }
}

// `report` receives how many bytes of the part have arrived.
export async function loadPart(part, report) {
  let content = await fromCache(unpackedUrl(part), (response) => verified(part, response));
  if (!content) {
    content = await fromCache(part.url, async (response) => (await unpack(part, response)).content);
    content ??= await download(part, "default", report).catch((failure) => {
      if (failure.kind !== "damaged") throw failure;
      // The bad copy may be the one in the browser's HTTP cache.
      return download(part, "reload", report);
    });
    unpacked.set(unpackedUrl(part), [content]);
  }
  report(part.size);
  return content;
}

async function fromCache(url, read) {
  const store = await cache;
  try {
    const response = await store?.match(url);
    return response && (await read(response));
  } catch {
    await store.delete(url).catch(() => {});
  }
}

async function verified(part, response) {
  const content = new Uint8Array(await response.arrayBuffer());
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", content));
  const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (hex !== part.rawSha256) throw new Error("wrong checksum");
  return content;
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
    const { content, chunks } = await unpack(part, response, (received) => {
      watch();
      report(received);
    });
    downloaded.set(part.url, chunks);
    return content;
  } catch (error) {
    aborter.abort();
    throw new Failure(error.kind ?? "download", `${part.url}: ${error.message}`);
  } finally {
    clearTimeout(timer);
  }
}
