// The worker: loads the parts, starts Python, then answers the page's turns.
import { compile, importScript, scriptUrl, startInterpreter } from "./interpreter.js";
import { loadPart, storeParts } from "./parts.js";
// Named here too, so that all are fetched at once and not one level after another.
import "../../vendor/pyodide.js";
import "../../vendor/zstd.js";
import "../failure.js";
import "./python.js";
import "./snapshot.js";
import "./unpack.js";

const ARCHIVES = ["library", "app"];
const PLAIN_ARCHIVES = ["library-plain", "app-plain"];
const LAYERS = ["library-memory", "places-memory", "app-memory"];

let turn;

self.onmessage = async ({ data }) => {
  try {
    if (data.type === "start") await start(data);
    else if (data.type === "store") await storeParts().then(() => postMessage({ type: "stored" }));
    else postMessage({ type: "answer", answer: turn(data.request) });
  } catch (error) {
    // What has arrived whole need not be downloaded again.
    if (error.kind === "download") await storeParts();
    postMessage({ type: "failed", kind: error.kind ?? "python", detail: error.message ?? `${error}` });
  }
};

async function start({ parts, useSnapshot }) {
  const lock = holdLockForLife();
  const session = await startSession(loaderWithProgress(parts), useSnapshot);
  turn = (request) => session.python.turn(request);
  postMessage({
    type: "started",
    start: session.start,
    firstDocument: session.python.first_document,
    lock: await lock,
  });
}

// The interpreter is set up while the snapshot, which is larger, is still on its way.
async function startSession(load, useSnapshot) {
  const loadAll = (names) => Promise.all(names.map(load));
  // Copies, which let go of the decoders' memory: the file system keeps these for good.
  const loadArchives = async (names) => (await loadAll(names)).map((archive) => archive.slice());
  const loading = Promise.all([
    load("wasm").then(async (wasm) => ({ wasm, module: await compile(wasm) })),
    load("emscripten").then(importScript),
    loadArchives(ARCHIVES),
    load("bokeh").then((code) => postMessage({ type: "bokeh", url: scriptUrl(code) })),
  ]);
  const rest = useSnapshot ? loadAll(LAYERS) : loadArchives(PLAIN_ARCHIVES);
  Promise.all([loading, rest]).then(() => postMessage({ type: "loaded" }), () => {});
  const [{ wasm, module }, emscripten, archives] = await loading;

  if (useSnapshot) {
    const snapshot = { wasm, layers: rest };
    try {
      return { start: "snapshot", python: await open({ module, emscripten, archives, snapshot }) };
    } catch (error) {
      console.warn(`Starting without the snapshot: ${error.message}`);
    } finally {
      // Pyodide keeps its settings for good, and they lead here.
      snapshot.wasm = snapshot.layers = undefined;
    }
  }
  archives.push(...(await (useSnapshot ? loadArchives(PLAIN_ARCHIVES) : rest)));
  return { start: "plain", python: await open({ module, emscripten, archives }) };
}

// Resolves to the lock's name, if the browser gives one. The page waits for it to be freed.
function holdLockForLife() {
  return new Promise((resolve) => {
    const name = `carichi worker ${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(() => resolve());
  }).catch(() => undefined);
}

async function open(interpreter) {
  const pyodide = await startInterpreter(interpreter);
  // For the benchmark.
  self.pythonMemory = () => pyodide._module.HEAPU8.length;
  return pyodide.pyimport("carichi_web.runtime.start").open_session();
}

// Reports how much has arrived of the parts asked for so far.
function loaderWithProgress(parts) {
  let [wanted, arrived, reported] = [0, 0, 0];
  return (name) => {
    let counted = 0;
    wanted += parts[name].size;
    return loadPart(parts[name], (bytes) => {
      arrived += bytes - counted;
      counted = bytes;
      const percent = Math.floor((100 * arrived) / wanted);
      if (percent !== reported) postMessage({ type: "progress", fraction: percent / 100 });
      reported = percent;
    });
  };
}
