// Keeps one whole release on the device. The builder puts RELEASE above this line:
// { id, files: { path: SHA-256 }, parts: { path: SHA-256 }, plainStartParts: [path], policy }.

const SCOPE = self.registration.scope;
const FILES_PREFIX = `carichi files ${SCOPE} `;
const FILES = FILES_PREFIX + RELEASE.id;
// Shared with the Python worker, which reads it directly and checks what it reads.
const PARTS = `carichi parts ${SCOPE}`;
// Stored with a release's files: the parts that it needs.
const PARTS_LIST = "parts.json";

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  if (method !== "GET" || !url.startsWith(SCOPE)) return;
  const path = url.slice(SCOPE.length).split(/[?#]/)[0] || "index.html";
  if (Object.hasOwn(RELEASE.files, path)) event.respondWith(releaseFile(path));
  // A page of the previous release may still be open.
  else if (path.startsWith("static-")) event.respondWith(earlierFile(event.request));
});

// Parts that arrived before a failure stay, for the next attempt.
async function install() {
  const parts = Object.keys(RELEASE.parts);
  const added = await Promise.allSettled([...Object.keys(RELEASE.files).map(addFile), ...parts.map(addPart)]);
  try {
    for (const { reason } of added) if (reason) throw reason;
    await (await caches.open(FILES)).put(PARTS_LIST, new Response(JSON.stringify(parts)));
  } catch (error) {
    await caches.delete(FILES);
    throw error;
  }
  await self.skipWaiting();
}

// The names of their caches, oldest first.
const otherReleases = async () =>
  (await caches.keys()).filter((name) => name.startsWith(FILES_PREFIX) && name !== FILES);

// The previous release is kept too, for a page that was loading when this one took over.
async function activate() {
  const others = await otherReleases();
  const previous = others.pop();
  await Promise.all(others.map((name) => caches.delete(name)));
  const list = previous && (await caches.match(PARTS_LIST, { cacheName: previous }));
  const current = [...Object.keys(RELEASE.parts), ...RELEASE.plainStartParts];
  const needed = [...current, ...(list ? await list.json() : [])].map((path) => SCOPE + path);
  const parts = await caches.open(PARTS);
  for (const request of await parts.keys()) {
    if (!needed.includes(request.url)) await parts.delete(request);
  }
  await self.clients.claim();
  for (const page of await self.clients.matchAll()) page.postMessage({ release: RELEASE.id });
}

async function releaseFile(path) {
  const cached = await caches.match(path, { cacheName: FILES }).catch(() => undefined);
  if (await isIntact(path, cached)) return cached;
  return addFile(path).catch(() => fetch(path));
}

const earlierFile = async (request) => (await caches.match(request)) ?? fetch(request);

async function addFile(path) {
  const found = await intactCopy(path, path === "index.html" ? SCOPE : path);
  const headers = { "Content-Type": found.headers.get("Content-Type") };
  // A worker has the policy of its own script, and not that of the page.
  if (path.endsWith(".js")) headers["Content-Security-Policy"] = RELEASE.policy;
  // A fresh response, since one that was redirected cannot answer a navigation.
  const response = new Response(await found.blob(), { headers });
  await (await caches.open(FILES)).put(path, response.clone());
  return response;
}

async function addPart(path) {
  const parts = await caches.open(PARTS);
  if (!(await isIntact(path, await parts.match(path)))) await parts.put(path, await intactCopy(path, path));
}

// Takes the first that it finds, so that nothing that the browser has is fetched again.
async function intactCopy(path, url) {
  const attempts = [
    () => caches.match(path),
    () => namesake(path),
    () => fetch(url, { cache: "force-cache" }),
    () => fetch(url, { cache: "reload" }),
  ];
  for (const attempt of attempts) {
    const found = await attempt();
    if (await isIntact(path, found)) return found;
  }
  throw new Error(`${path} is not the file of release ${RELEASE.id}`);
}

// A change to one script or style renames the folder of them all, and of the fonts.
async function namesake(path) {
  if (!path.startsWith("static-")) return undefined;
  const earlier = (await otherReleases()).pop();
  const cache = earlier && (await caches.open(earlier));
  const name = path.slice(path.indexOf("/"));
  const request = (await cache?.keys())?.find(({ url }) => url.replace(/^.*\/static-\w+/, "") === name);
  return request && cache.match(request);
}

async function isIntact(path, response) {
  if (!response?.ok) return false;
  const digest = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  const hex = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0"));
  return hex.join("") === (RELEASE.files[path] ?? RELEASE.parts[path]);
}
