// Starts the app and reports on <html> how that goes. It runs before the page is parsed, to start
// the worker early. Most modules are imported late, so that one that does not load is reported too.
import { Failure } from "./failure.js";

const state = document.documentElement.dataset;
const SITE = new URL("../../", import.meta.url);
// Where the progress bar stands when each stage begins.
const STAGES = { download: 0, python: 0.85, page: 0.95 };
const HEAD_START_MS = 3000;
const { release, parts } = JSON.parse(document.getElementById("boot-release").textContent);

const parsed = new Promise((resolve) => {
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", resolve);
  else resolve();
});

let worker;

function enter(stage) {
  state.bootStage = stage;
  advance(STAGES[stage]);
}

function advance(value) {
  const bar = document.getElementById("boot-progress");
  if (bar) bar.value = Math.max(bar.value, value);
}

function fail({ kind = "python", message }) {
  worker?.terminate();
  if (state.boot === "failed") return;
  console.error(`Carichi stopped: ${message}`);
  Object.assign(state, { boot: "failed", bootError: kind });
  delete state.ready;
  delete state.late;
  parsed.then(() => document.getElementById("boot-detail")?.replaceChildren(message));
}

// A turn is waiting for a part that has not arrived.
function showLate({ state: late, detail = "" }) {
  if (late) state.late = late;
  else delete state.late;
  document.getElementById("late-detail")?.replaceChildren(detail);
}

const load = (url) =>
  import(url).catch((error) => {
    throw new Failure(error instanceof SyntaxError ? "damaged" : "download", error.message);
  });

const loadClassic = (src) =>
  new Promise((onload, reject) => {
    const onerror = () => reject(new Failure("damaged", "BokehJS did not load"));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });

// The first answer comes before the large files take the line. A device that has them does not wait.
async function lineFree(page) {
  const answerable = page.then(({ headStart }) => headStart, () => {});
  try {
    if (navigator.serviceWorker.controller) return;
  } catch {
    // No HTTPS, or storage is denied.
  }
  await Promise.race([answerable, new Promise((resolve) => setTimeout(resolve, HEAD_START_MS))]);
}

function startWorker(page) {
  const missing = ["WebAssembly", "Worker"].filter((name) => !self[name]);
  if (missing.length) throw new Failure("unsupported", `No ${missing.join(", ")}`);
  for (const part of Object.values(parts)) part.url = new URL(part.url, SITE).href;
  const useSnapshot = new URLSearchParams(location.search).get("snapshot") !== "0";
  worker = new Worker(new URL("worker/main.js", import.meta.url), { type: "module" });
  lineFree(page).then(() => worker.postMessage({ type: "start", parts, useSnapshot }));
  // A script that cannot be fetched gives an event with no message.
  worker.onerror = ({ message }) =>
    fail(new Failure(message ? "python" : "download", message ?? "The worker did not load"));
}

const next = (type) =>
  new Promise((resolve) => {
    worker.addEventListener("message", ({ data }) => data.type === type && resolve(data));
  });

async function boot() {
  if ((state.boot ??= "loading") === "failed") return;
  enter("download");
  const page = parsed.then(() => load("../page/main.js"));
  startWorker(page);
  worker.onmessage = ({ data }) => {
    if (data.type === "progress") advance(data.fraction * STAGES.python);
    else if (data.type === "loaded") enter("python");
    else if (data.type === "late") showLate(data);
    else if (data.type === "failed") fail(new Failure(data.kind, data.detail));
  };
  const [{ start, firstDocument, lock }, { connect, allowQuietWork }, { keepOffline }, { watchWorker }] = await Promise.all([
    next("started"),
    load("./link.js"),
    load("./offline.js").then((offline) => (offline.offerUpdates(release), offline)),
    load("./watchdog.js"),
    // The page's first events must be in the first batch.
    page,
    next("bokeh").then(({ url }) => loadClassic(url)),
  ]);
  state.start = start;
  enter("page");
  watchWorker(worker, lock, (message) => fail({ message }));
  await connect(worker, firstDocument);
  if (state.boot === "failed") return;
  advance(1);
  Object.assign(state, { boot: "done", ready: "" });
  // Stored first, or the service worker would fetch the parts again.
  worker.postMessage({ type: "store" });
  await next("stored");
  allowQuietWork();
  await keepOffline(new URL("sw.js", SITE));
}

boot().catch(fail);
