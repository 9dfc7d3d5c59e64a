// Starts the app and reports on <html> how that goes. Most modules are imported late, so that one
// that does not load is reported too.
import { Failure } from "./failure.js";

const state = document.documentElement.dataset;
const SITE = new URL("../../", import.meta.url);
// Where the progress bar stands when each stage begins.
const STAGES = { download: 0, python: 0.85, page: 0.95 };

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
  if (state.boot === "failed") return;
  worker?.terminate();
  console.error(`Carichi stopped: ${message}`);
  Object.assign(state, { boot: "failed", bootError: kind });
  delete state.ready;
  const detail = document.getElementById("boot-detail");
  if (detail) detail.textContent = message;
}

// A reload alone would take scripts from the browser's HTTP cache, damaged or not.
async function retry() {
  const scripts = performance
    .getEntriesByType("resource")
    .map((entry) => entry.name)
    .filter((url) => url.startsWith(SITE) && url.endsWith(".js"));
  const options = { cache: "reload", signal: AbortSignal.timeout?.(5000) };
  await Promise.allSettled(scripts.map(async (url) => (await fetch(url, options)).blob()));
  location.reload();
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

function startWorker() {
  const missing = ["WebAssembly", "Worker"].filter((name) => !self[name]);
  if (missing.length) throw new Failure("unsupported", `No ${missing.join(", ")}`);
  const parts = JSON.parse(document.getElementById("boot-parts").textContent);
  for (const part of Object.values(parts)) part.url = new URL(part.url, SITE).href;
  const useSnapshot = new URLSearchParams(location.search).get("snapshot") !== "0";
  worker = new Worker(new URL("worker/main.js", import.meta.url), { type: "module" });
  worker.postMessage({ type: "start", parts, useSnapshot });
  // A script that cannot be fetched gives an event with no message.
  worker.onerror = ({ message }) =>
    fail(new Failure(message ? "python" : "download", message ?? "The worker did not load"));
}

const next = (type) =>
  new Promise((resolve) => {
    worker.addEventListener("message", ({ data }) => data.type === type && resolve(data));
  });

async function boot() {
  state.boot = "loading";
  enter("download");
  startWorker();
  worker.onmessage = ({ data }) => {
    if (data.type === "progress") advance(data.fraction * STAGES.python);
    else if (data.type === "loaded") enter("python");
    else if (data.type === "failed") fail(new Failure(data.kind, data.detail));
  };
  const [{ start, firstDocument }, { connect }, { keepOffline }] = await Promise.all([
    next("started"),
    load("./link.js"),
    load("./offline.js"),
    // The page's first events must be in the first batch.
    load("../page/main.js"),
    next("bokeh").then(({ url }) => loadClassic(url)),
  ]);
  state.start = start;
  enter("page");
  await connect(worker, firstDocument);
  advance(1);
  Object.assign(state, { boot: "done", ready: "" });
  // Stored first, or the service worker would fetch the parts again.
  worker.postMessage({ type: "store" });
  await next("stored");
  state.offline = (await keepOffline(new URL("sw.js", SITE))) ? "ready" : "unavailable";
}

document.addEventListener("click", ({ target }) => target.closest("#boot-retry") && retry());
boot().catch(fail);
